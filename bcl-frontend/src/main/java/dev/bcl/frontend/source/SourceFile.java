package dev.bcl.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The decoded lines of one file. */
public final class SourceFile {
    private static final char END_OF_FILE_MARK = 0x1A;

    private final String name;
    private final @Nullable Path path;
    private final @Nullable Archive archive;
    private final List<String> lines;
    private final List<SourceFile> companions;

    /**
     * Splits text into lines at CRLF, LF or CR, up to a Ctrl-Z.
     *
     * @param name how messages name the file
     * @param path where it lies, if on disk
     */
    public SourceFile(String name, @Nullable Path path, String text) {
        this(name, path, text, null);
    }

    /** The same for a file that may be in an archive, whose name its own then starts with. */
    public SourceFile(String name, @Nullable Path path, String text, @Nullable Archive archive) {
        this.archive = archive;
        this.name = name;
        this.path = path;
        int mark = text.indexOf(END_OF_FILE_MARK);
        int end = mark < 0 ? text.length() : mark;
        List<String> found = new ArrayList<>();
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        int at = start;
        while (at < end) {
            char c = text.charAt(at++);
            if (c == '\r' || c == '\n') {
                found.add(text.substring(start, at - 1));
                if (c == '\r' && at < end && text.charAt(at) == '\n') {
                    at++;
                }
                start = at;
            }
        }
        if (start < end) {
            found.add(text.substring(start, end));
        }
        this.lines = List.copyOf(found);
        this.companions = List.of();
    }

    private SourceFile(SourceFile other, List<String> lines, List<SourceFile> companions) {
        this.name = other.name;
        this.path = other.path;
        this.archive = other.archive;
        this.lines = List.copyOf(lines);
        this.companions = companions;
    }

    public SourceFile withLines(List<String> others) {
        return new SourceFile(this, others, companions);
    }

    /**
     * The same file, with replacements for files beside it: an include or module of the same name is taken from these.
     */
    public SourceFile among(List<SourceFile> others) {
        return new SourceFile(this, lines, List.copyOf(others));
    }

    /** The replacement that {@link #among} gave for a file beside this one, or else that file. */
    SourceFile companion(SourceFile found) {
        for (SourceFile other : companions) {
            if (other.name.equals(found.name)) {
                return other;
            }
        }
        return found;
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public Optional<Archive> archive() {
        return Optional.ofNullable(archive);
    }

    public List<String> lines() {
        return lines;
    }

    /** Its lines in UTF-8, each ending in LF. */
    public byte[] bytes() {
        return (String.join("\n", lines()) + "\n").getBytes(UTF_8);
    }

    /** The file's name without folders. */
    public String baseName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The file's name without folders and extension. */
    public String stem() {
        String file = baseName();
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    /** The place of the first character. */
    public Position start() {
        return new Position(this, 1, 1);
    }
}
