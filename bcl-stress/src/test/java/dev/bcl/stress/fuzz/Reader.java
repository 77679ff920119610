package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.UsageException;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.tok.Decompiler;
import dev.bcl.frontend.tok.TokException;
import dev.bcl.hal.barix.archives.Cob;
import dev.bcl.hal.barix.archives.CobException;
import dev.bcl.hal.barix.archives.WebFile;
import dev.bcl.hal.flexy.config.ConfigException;
import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.runtime.ewon.config.Configuration;
import dev.bcl.text.Encodings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;

/** Something that reads users' files. Any input gives a result or a diagnostic; all else is thrown. */
enum Reader {
    BCL,
    EWON,
    BASICX,
    BEPI,
    PREPROCESSOR,
    TOK,
    COB,
    TAG_LIST,
    EXPORT,
    BARIX_PAGE,
    FLEXY_PAGE;

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Says whether the input gave a result. The folder is for the reader's own use. */
    boolean read(byte[] input, Path scratch) throws IOException {
        try {
            return switch (this) {
                case BCL -> compiles(input.length % 4 == 0 ? "bcl-2004" : "bcl", null, Encodings.decode(input));
                case EWON, BASICX, BEPI -> compiles(key(), null, Encodings.decode(input));
                case PREPROCESSOR -> preprocesses(input, scratch);
                case TOK -> compiles("bcl", null, Decompiler.decompile(input));
                case COB -> unpacks(input);
                case TAG_LIST -> lists(input, scratch);
                case EXPORT -> OnDevice.exports(input, scratch);
                case BARIX_PAGE -> OnDevice.servesOnBarionet(input, scratch);
                case FLEXY_PAGE -> OnDevice.servesOnFlexy(input, scratch);
            };
        } catch (UsageException | TokException | CobException | ConfigException refusal) {
            return false;
        }
    }

    /** Goes as far as classes that the JVM has verified. */
    private static boolean compiles(String dialect, Path path, String text) {
        Toolchain strict = new Toolchain(dialect, "", Instant.EPOCH);
        SourceFile source = new SourceFile("input.bas", path, text);
        Translation translation = (text.length() % 2 == 0 ? strict : strict.lenient()).translate(source);
        boolean told = translation.diagnostics().stream()
                        .filter(found -> !found.toString().isEmpty())
                        .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                        .count()
                > 0;
        if (told == translation.program().isPresent()) {
            throw new AssertionError("a program must come exactly if there is no error: " + translation.diagnostics());
        }
        if (!told) {
            translation.load();
        }
        return !told;
    }

    /** What follows a form feed is the file {@code part.bcl}. */
    private static boolean preprocesses(byte[] input, Path scratch) throws IOException {
        String[] files = (new String(input, ISO_8859_1) + "\f").split("\f", 3);
        Files.writeString(scratch.resolve("part.bcl"), files[1], ISO_8859_1);
        return compiles("bcl", scratch.resolve("input.bas"), files[0]);
    }

    private static boolean unpacks(byte[] input) {
        Map<String, byte[]> files = Cob.read(input);
        files.values().forEach(stored -> WebFile.storedType(stored).ifPresent(type -> WebFile.body(stored)));
        if (!Cob.read(Cob.write(files)).keySet().equals(files.keySet())) {
            throw new AssertionError("the archive does not pack again");
        }
        return true;
    }

    private static boolean lists(byte[] input, Path scratch) throws IOException {
        Configuration read = ConfigFiles.read(Files.write(scratch.resolve("config.txt"), input));
        if (Configuration.unpack(read.pack()).tags().size() != read.tags().size()) {
            throw new AssertionError("the configuration cannot be saved");
        }
        return true;
    }
}
