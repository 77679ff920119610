package dev.bcl.frontend.source;

/**
 * Something wrong or doubtful in a source file.
 *
 * @param number the vendor's error number, or {@link #NO_NUMBER}
 */
public record Diagnostic(Severity severity, Position at, String message, int number) {
    public static final int NO_NUMBER = -1;

    /** How much of a long line is shown on each side of the caret. */
    private static final int CONTEXT = 100;

    /** How serious a diagnostic is. */
    public enum Severity {
        ERROR,
        WARNING,
        /** A warning about valid code, which only a check shows. */
        ADVICE
    }

    /** The message with the vendor's number. */
    public String text() {
        return number == NO_NUMBER ? message : message + " (error " + number + ")";
    }

    /** The place and message, then the source line and a caret under the place. */
    @Override
    public String toString() {
        String head = at + (severity == Severity.ERROR ? ": error: " : ": warning: ") + text();
        if (at.line() > at.file().lines().size()) {
            return head;
        }
        String line = at.file().lines().get(at.line() - 1);
        int caret = Math.min(at.column() - 1, line.length());
        StringBuilder shown = new StringBuilder();
        StringBuilder under = new StringBuilder();
        for (int i = Math.max(0, caret - CONTEXT); i < Math.min(line.length(), caret + CONTEXT); i++) {
            char c = line.charAt(i);
            shown.append(c != '\t' && Character.isISOControl(c) ? '?' : c);
            if (i < caret) {
                under.append(c == '\t' ? '\t' : ' ');
            }
        }
        return head + "\n" + shown + "\n" + under + "^";
    }
}
