package dev.bcl.frontend.source;

/** An error that ends the translation of its statement, in a dialect whose vendor gives errors no numbers. */
public final class Mistake extends RuntimeException {
    private final transient Position place;
    private final String text;

    public Mistake(Position place, String text) {
        super(text, null, false, false);
        this.place = place;
        this.text = text;
    }

    /** A consequence of an error that has been reported. */
    public static Mistake reported(Position place) {
        return new Mistake(place, "");
    }

    public void reportTo(Diagnostics diagnostics) {
        if (!text.isEmpty()) {
            diagnostics.error(place, text);
        }
    }
}
