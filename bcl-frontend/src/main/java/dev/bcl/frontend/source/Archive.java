package dev.bcl.frontend.source;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.text.Encodings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;

/**
 * The files of an archive, in which a source file finds its neighbours as it would in a folder.
 *
 * @param name how messages name it
 * @param files by their paths, which have slashes and differ in more than letter case
 */
public record Archive(String name, Map<String, byte[]> files) {
    /** A path as the archive spells it, if it has such a file in any letter case. */
    public Optional<String> find(String path) {
        return files.keySet().stream().filter(path::equalsIgnoreCase).findFirst();
    }

    /** The content of a file that it has. */
    public byte[] content(String path) {
        return requireNonNull(files.get(path), path);
    }

    /** How messages name one of its files. */
    public String nameOf(String path) {
        return name + "/" + path;
    }

    /**
     * One of its files as text.
     *
     * @throws SourceException if it is not text
     */
    public SourceFile source(String path) {
        return SourceFiles.text(new SourceFile(nameOf(path), null, Encodings.decode(content(path)), this));
    }

    /** The path of the file that one of its source files names by a relative path. */
    public Optional<String> beside(SourceFile from, String relative) {
        String folder = from.name()
                .substring(
                        name.length() + 1,
                        from.name().length() - from.baseName().length());
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + relative.replace('\\', '/')).split("/", 0)) {
            if (part.equals("..") && !parts.isEmpty()) {
                parts.removeLast();
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return find(String.join("/", parts));
    }
}
