package dev.bcl.tools.debug;

/** A line of a source file, which goes by its name without folders. */
public record Place(String file, int line) {
    /**
     * Reads {@code 12} or {@code door.bas:12}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Place parse(String text, String mainFile) {
        int colon = text.lastIndexOf(':');
        String line = text.substring(colon + 1).strip();
        if (!line.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("write a line of the source, as in 12 or door.bas:12");
        }
        return of(colon < 0 ? mainFile : text.substring(0, colon).strip(), Integer.parseInt(line));
    }

    /** For a file's name that may have folders. */
    public static Place of(String path, int line) {
        return new Place(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1), line);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
