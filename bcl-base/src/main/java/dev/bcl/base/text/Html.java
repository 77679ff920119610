package dev.bcl.base.text;

/** Puts text into pages. */
public final class Html {
    private Html() {}

    /** Text that stays text, between tags and in a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
