package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.barix.Cob;
import dev.bcl.base.barix.WebFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What fuzzing starts from: the samples, the language tests, and the seeds and findings kept for each reader. */
final class Seeds {
    private static final Path PROGRAMS = Path.of("src/test/programs");
    private static final Path SAMPLES = Path.of("../samples/src/main/bas");

    private static final Pattern COMMENT = Pattern.compile("(?m)(^/|(^| +)('|//|REM)) [^\n]*");

    private Seeds() {}

    static List<byte[]> of(Reader reader) throws IOException {
        List<byte[]> seeds = new ArrayList<>(below(Path.of("src/test/corpus", reader.key()), ".*"));
        switch (reader) {
            case BCL, EWON, BASICX, BEPI -> {
                seeds.addAll(below(PROGRAMS.resolve(reader.key()), ".*\\.(bas|bep)"));
                seeds.addAll(below(SAMPLES, ".*\\.(bas|bep)"));
            }
            case PREPROCESSOR -> seeds.addAll(below(PROGRAMS.resolve("bcl/preprocessor"), ".*"));
            case COB ->
                seeds.add(Cob.write(Map.of(
                        "app.bas", "SYSLOG \"a\"".getBytes(ISO_8859_1),
                        "web/index.html", WebFile.stored("index.html", "<p>".getBytes(ISO_8859_1)))));
            case TAG_LIST -> {
                seeds.addAll(below(PROGRAMS.resolve("ewon/tags/parts"), ".*"));
                seeds.addAll(below(SAMPLES, ".*\\.csv"));
            }
            case BARIX_PAGE -> seeds.addAll(below(SAMPLES, ".*\\.html"));
            case FLEXY_PAGE -> seeds.addAll(below(SAMPLES, ".*\\.shtm"));
            case TOK, EXPORT -> {}
        }
        return seeds;
    }

    /** The same for Jazzer: programs without their comments, and cut between lines where they are too long. */
    static List<byte[]> small(Reader reader) throws IOException {
        if (reader.isBinary()) {
            return of(reader);
        }
        List<byte[]> pieces = new ArrayList<>();
        for (byte[] seed : of(reader)) {
            StringBuilder piece = new StringBuilder();
            for (String line :
                    COMMENT.matcher(new String(seed, ISO_8859_1)).replaceAll("").split("(?<=\n)", 0)) {
                if (piece.length() + line.length() > reader.maxLength * 3 / 4) {
                    pieces.add(piece.toString().getBytes(ISO_8859_1));
                    piece.setLength(0);
                }
                piece.append(line.equals("\n") ? "" : line.replaceFirst("^ +", ""));
            }
            pieces.add(piece.toString().getBytes(ISO_8859_1));
        }
        return pieces;
    }

    private static List<byte[]> below(Path folder, String names) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> paths = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                if (path.getFileName().toString().matches(names)) {
                    contents.add(Files.readAllBytes(path));
                }
            }
        }
        return contents;
    }
}
