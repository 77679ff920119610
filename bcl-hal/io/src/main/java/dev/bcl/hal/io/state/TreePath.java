package dev.bcl.hal.io.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A path within a file tree, checked so that no host can take it for anything but plain names under the root. */
final class TreePath {
    /** Begins the names of files that are still being written; a device can neither see nor make them. */
    static final String SCRATCH = ".bcl-tmp";

    private static final int MAX_LENGTH = 512;
    private static final int MAX_NAME = 255;
    private static final int MAX_DEPTH = 32;

    final List<String> names;

    private TreePath(List<String> names) {
        this.names = names;
    }

    /** Null if no file can have that path. A leading slash means the root of the tree. */
    static @Nullable TreePath parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (String name : text.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty()) {
                names.remove(names.size() - 1);
            } else if (isName(name)) {
                names.add(name);
            } else if (!name.isEmpty() && !name.equals(".")) {
                return null;
            }
        }
        return names.size() > MAX_DEPTH ? null : new TreePath(names);
    }

    static boolean isName(String name) {
        boolean onlyDots = true;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0) {
                return false;
            }
            // Windows drops trailing spaces, so ".. " would be the parent there.
            onlyDots &= c == '.' || c == ' ';
        }
        return !onlyDots && name.length() <= MAX_NAME && !fold(name).startsWith(SCRATCH);
    }

    /** The form in which names that differ only in letter case are equal. */
    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    boolean isRoot() {
        return names.isEmpty();
    }

    /** The path of the first {@code count} names. */
    TreePath first(int count) {
        return new TreePath(names.subList(0, count));
    }

    String key() {
        return fold(toString());
    }

    @Override
    public String toString() {
        return String.join("/", names);
    }
}
