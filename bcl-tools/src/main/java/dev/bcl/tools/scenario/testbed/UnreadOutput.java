package dev.bcl.tools.scenario.testbed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;

/** The lines that a device has printed and that no step has matched or skipped yet. */
public final class UnreadOutput {
    private static final int KEPT = 100_000;

    private final Deque<String> unread = new ArrayDeque<>();
    private long dropped;

    /** The text that was looked for last, and how many of the first lines are known not to contain it. */
    private String sought = "";

    private int searched;

    void add(String line) {
        if (unread.size() == KEPT) {
            unread.remove();
            dropped++;
            searched = Math.max(0, searched - 1);
        }
        unread.add(line);
    }

    /** The first unread line that contains a text. Asking again looks at the new lines only. */
    public Optional<String> find(String text) {
        searched = text.equals(sought) ? searched : 0;
        sought = text;
        String found = null;
        Iterator<String> newest = unread.descendingIterator();
        for (int i = unread.size(); i > searched; i--) {
            String line = newest.next();
            found = line.contains(text) ? line : found;
        }
        searched = found == null ? unread.size() : searched;
        return Optional.ofNullable(found);
    }

    /** If a line contains a text, takes it and those before it. */
    public boolean takeThrough(String text) {
        if (find(text).isEmpty()) {
            return false;
        }
        boolean taken = false;
        while (!taken) {
            taken = unread.remove().contains(text);
        }
        searched = 0;
        return true;
    }

    /** What a message says of the unread lines. */
    public String describe() {
        if (unread.isEmpty()) {
            return "there is no output since the last match";
        }
        String kept = dropped > 0 ? " (only the latest " + KEPT + " are kept)" : "";
        return (unread.size() == 1
                        ? "the one line since the last match is"
                        : "none of the " + unread.size() + " lines since the last match does" + kept + "; the last is")
                + " \"" + unread.getLast() + "\"";
    }
}
