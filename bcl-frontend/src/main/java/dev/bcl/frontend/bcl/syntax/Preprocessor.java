package dev.bcl.frontend.bcl.syntax;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Gathers included files, then applies each macro to the whole text in the order of definition. */
public final class Preprocessor {
    private static final int MAX_INCLUDE_DEPTH = 32;
    private static final int MAX_INCLUDES = 2_000;
    private static final int MAX_MACROS = 2_000;

    private static final int MAX_CHARACTERS = SourceFiles.MAX_BYTES;
    private static final String COMPILE_TIME = "_COMPILETIME_";

    private final Diagnostics diagnostics;
    private final SizeLimits limits;
    private int includes;
    private final Instant buildTime;
    private final Map<String, SourceFile> files = new LinkedHashMap<>();
    private final Deque<SourceFile> including = new ArrayDeque<>();
    private final List<Macro> macros = new ArrayList<>();
    private final List<SourceLine> lines = new ArrayList<>();

    private long characters;
    private boolean wantsCompileTime;

    public Preprocessor(Diagnostics diagnostics, Instant buildTime) {
        this.diagnostics = diagnostics;
        this.limits = new SizeLimits(diagnostics);
        this.buildTime = buildTime;
    }

    /** The files that a file includes, directly or through others. Errors are left for the compiler to report. */
    public static List<SourceFile> included(SourceFile main) {
        Preprocessor preprocessor = new Preprocessor(new Diagnostics(), Instant.EPOCH);
        try {
            preprocessor.gather(main);
        } catch (Diagnostics.LimitExceeded e) {
            // Keep the files that were found before the limit.
        }
        preprocessor.files.remove(identity(main));
        return preprocessor.files();
    }

    /** The program's lines without directives. */
    List<SourceLine> process(SourceFile main) {
        files.put(identity(main), main);
        gather(main);
        if (wantsCompileTime) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss", Locale.ROOT);
            macros.add(new Macro(COMPILE_TIME, format.format(buildTime.atOffset(ZoneOffset.UTC))));
        }
        for (int i = 0; i < lines.size(); i++) {
            for (Macro macro : macros) {
                SourceLine line = lines.get(i);
                List<SourceLine.Edit> edits = macro.edits(line.text());
                if (!edits.isEmpty()) {
                    lines.set(i, line.edit(edits));
                    count(
                            lines.get(i),
                            lines.get(i).text().length() - line.text().length());
                }
            }
        }
        return lines;
    }

    /** The main file, then those that it includes. */
    public List<SourceFile> files() {
        return List.copyOf(files.values());
    }

    private void gather(SourceFile file) {
        including.push(file);
        int number = 0;
        for (String text : file.lines()) {
            SourceLine line = new SourceLine(file, ++number, text);
            count(line, text.length());
            limits.addLine(line.at(0));
            wantsCompileTime |= text.contains(COMPILE_TIME);
            int start = skip(text, 0, true);
            if (text.startsWith("#", start)) {
                directive(line, start);
            } else {
                lines.add(line);
            }
        }
        including.pop();
    }

    private void count(SourceLine line, int added) {
        characters += added;
        if (line.text().length() > Macro.MAX_LINE_LENGTH) {
            throw diagnostics.limit(
                    line.at(0),
                    "with its macros, the line is longer than the limit of " + Macro.MAX_LINE_LENGTH + " characters");
        }
        if (characters > MAX_CHARACTERS) {
            throw diagnostics.limit(
                    line.at(0),
                    "with its includes and macros, the program is larger than the limit of " + (MAX_CHARACTERS >> 20)
                            + " MiB");
        }
    }

    private void directive(SourceLine line, int start) {
        String text = withoutComment(line.text());
        int wordEnd = start + 1;
        while (wordEnd < text.length() && Lexer.isWordPart(text.charAt(wordEnd))) {
            wordEnd++;
        }
        String word = text.substring(start, wordEnd);
        boolean define = word.equalsIgnoreCase("#define");
        int nameStart = skip(text, wordEnd, true);
        int nameEnd = skip(text, nameStart, false);
        if (!define && !word.equalsIgnoreCase("#include")) {
            diagnostics.error(
                    line.at(start), BclErrors.SYMBOL, "unknown directive " + word + "; there are #define and #include");
        } else if (nameStart == nameEnd) {
            diagnostics.error(line.at(nameStart), BclErrors.SYNTAX, word + " needs a name");
        } else if (define) {
            define(text.substring(nameStart, nameEnd), text.substring(nameEnd).strip(), line.at(nameStart));
        } else {
            char first = text.charAt(nameStart);
            int close = first == '"' || first == '<' ? text.indexOf(first == '<' ? '>' : '"', nameStart + 1) : -1;
            include(
                    close > 0 ? text.substring(nameStart + 1, close) : text.substring(nameStart, nameEnd),
                    line.at(nameStart));
        }
    }

    private void define(String pattern, String replacement, Position at) {
        if (macros.size() == MAX_MACROS) {
            throw diagnostics.limit(at, "there are more macros than the limit of " + MAX_MACROS);
        }
        Macro macro = new Macro(pattern, replacement);
        for (Macro earlier : macros) {
            if (!macro.expandWith(earlier)) {
                throw diagnostics.limit(
                        at, "the macro grows past the limit of " + Macro.MAX_LINE_LENGTH + " characters");
            }
        }
        macros.add(macro);
    }

    private void include(String name, Position at) {
        Optional<SourceFile> found;
        try {
            found = find(name);
        } catch (SourceException e) {
            diagnostics.error(at, requireNonNull(e.getMessage()));
            return;
        }
        if (found.isEmpty()) {
            diagnostics.error(at, "cannot find " + name + " beside " + at.file().name() + " or in a folder BCL there");
            return;
        }
        SourceFile file = files.computeIfAbsent(identity(found.get()), key -> found.get());
        if (including.contains(file)) {
            diagnostics.error(at, name + " includes itself");
        } else if (including.size() > MAX_INCLUDE_DEPTH) {
            throw diagnostics.limit(at, "includes are nested deeper than the limit of " + MAX_INCLUDE_DEPTH);
        } else if (++includes > MAX_INCLUDES) {
            throw diagnostics.limit(at, "there are more includes than the limit of " + MAX_INCLUDES);
        } else {
            gather(file);
        }
    }

    private Optional<SourceFile> find(String name) {
        for (SourceFile from : List.of(including.getFirst(), including.getLast())) {
            Optional<SourceFile> found =
                    SourceFiles.beside(from, name).or(() -> SourceFiles.beside(from, "BCL/" + name));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static String identity(SourceFile file) {
        return file.path().isPresent()
                ? file.path().get().toAbsolutePath().normalize().toString()
                : file.name();
    }

    /** The end of the run of blanks, or of other characters, that starts at an offset. */
    private static int skip(String text, int from, boolean blanks) {
        int end = from;
        while (end < text.length() && Lexer.isBlank(text.charAt(end)) == blanks) {
            end++;
        }
        return end;
    }

    private static String withoutComment(String text) {
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\'' && !quoted) {
                return text.substring(0, i);
            }
            quoted ^= c == '"' && !escaped;
            escaped = quoted && c == '\\' && !escaped;
        }
        return text;
    }
}
