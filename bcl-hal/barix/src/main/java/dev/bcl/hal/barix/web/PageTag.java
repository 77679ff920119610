package dev.bcl.hal.barix.web;

import dev.bcl.runtime.barix.model.Edition;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag in a dynamic page, such as {@code &LIO(1,"%u",201);}.
 *
 * @param name what follows {@code &L}, in upper case
 * @param arguments without their quotes
 */
record PageTag(int start, int end, String name, List<String> arguments) {
    /**
     * Unconfirmed: how near the start of a file {@code &L(0,"*");} must be. Published pages have it in their second
     * line.
     */
    private static final int START = 1024;

    private static final String ARGUMENT =
            "[ \\t]*+(?:\"([^\"\\r\\n]*+)\"|([\\w$!+-]++(?: ?\\([\\d, ]*+\\))?+))[ \\t]*+";
    private static final Pattern ONE = Pattern.compile(ARGUMENT);
    private static final Pattern WHOLE =
            Pattern.compile("&L([A-Za-z]{0,8})\\(((?:" + ARGUMENT + "(?:,|(?=\\)))){1,8})\\)(?<end>;?)");

    /** Whether a file starts with {@code &L(0,"*");}. */
    static boolean enablesTags(String page, Edition edition) {
        String start = page.substring(0, Math.min(page.length(), START));
        // The 2004 manual has no such marker, so any page may have tags.
        return edition == Edition.OF_2004
                ? page.contains("&L")
                : next(start, 0, edition).filter(PageTag::isMark).isPresent();
    }

    /** The first well-formed tag from a position on. The 2004 edition needs no semicolon. */
    static Optional<PageTag> next(String page, int from, Edition edition) {
        Matcher whole = WHOLE.matcher(page).region(from, page.length());
        while (whole.find()) {
            if (!whole.group("end").isEmpty() || edition == Edition.OF_2004) {
                List<String> arguments = ONE.matcher(whole.group(2))
                        .results()
                        .map(one -> one.group(1) != null ? one.group(1) : one.group(2))
                        .toList();
                return Optional.of(
                        new PageTag(whole.start(), whole.end(), whole.group(1).toUpperCase(Locale.ROOT), arguments));
            }
        }
        return Optional.empty();
    }

    boolean isMark() {
        return is("", 0);
    }

    boolean is(String kind, int function) {
        return name.equals(kind) && text(0).equals(Integer.toString(function));
    }

    /** An argument; empty if it is missing. */
    String text(int index) {
        return index < arguments.size() ? arguments.get(index) : "";
    }

    /** Throws a {@link NumberFormatException} if the argument is missing or no number. */
    int number(int index) {
        return number(text(index));
    }

    static int number(String text) {
        return text.regionMatches(true, 0, "0x", 0, 2)
                ? Integer.parseUnsignedInt(text.substring(2), 16)
                : (int) Long.parseLong(text);
    }
}
