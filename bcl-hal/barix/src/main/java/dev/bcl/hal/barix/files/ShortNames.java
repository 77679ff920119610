package dev.bcl.hal.barix.files;

import dev.bcl.runtime.state.FileSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The 8.3 names by which a FAT disk knows its files. */
final class ShortNames {
    private static final int STEM = 8;
    private static final int EXTENSION = 3;

    private ShortNames() {}

    /** Whether a name is a short one already, in either letter case. */
    static boolean isShort(String name) {
        String stem = part(stem(name), STEM);
        return !stem.isEmpty() && name.equalsIgnoreCase(stem + extension(name));
    }

    /** The short name of each entry of a directory. Unconfirmed: long names are numbered in the order of the alphabet. */
    static List<String> of(List<FileSource.Entry> entries) {
        Set<String> taken = new HashSet<>();
        for (FileSource.Entry entry : entries) {
            taken.add(entry.name().toUpperCase(Locale.ROOT));
        }
        List<String> names = new ArrayList<>();
        for (FileSource.Entry entry : entries) {
            String name = entry.name();
            names.add(isShort(name) ? name.toUpperCase(Locale.ROOT) : alias(name, taken));
        }
        return names;
    }

    /**
     * Replaces each 8.3 alias in a path with the long name, resolves {@code .} and {@code ..}, and drops extra slashes.
     */
    static String expand(FileSource tree, String path) {
        List<String> names = new ArrayList<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty()) {
                names.remove(names.size() - 1);
            } else if (name.indexOf('~') >= 0) {
                List<FileSource.Entry> entries = tree.list(String.join("/", names));
                int index = of(entries).indexOf(name.toUpperCase(Locale.ROOT));
                names.add(index < 0 ? name : entries.get(index).name());
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    private static String alias(String name, Set<String> taken) {
        for (int number = 1; ; number++) {
            String tail = "~" + number;
            String alias = part(stem(name), STEM - tail.length()) + tail + extension(name);
            if (taken.add(alias)) {
                return alias;
            }
        }
    }

    private static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    private static String extension(String name) {
        String extension = part(name.substring(stem(name).length()), EXTENSION);
        return extension.isEmpty() ? "" : "." + extension;
    }

    private static String part(String text, int maxLength) {
        StringBuilder part = new StringBuilder();
        for (int i = 0; i < text.length() && part.length() < maxLength; i++) {
            char c = text.charAt(i);
            if (c != ' ' && c != '.') {
                boolean allowed = c > ' ' && c <= '~' && "\"*+,/:;<=>?[\\]|".indexOf(c) < 0;
                part.append(allowed ? Character.toUpperCase(c) : '_');
            }
        }
        return part.toString();
    }
}
