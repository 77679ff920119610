package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.barix.Cob;
import dev.bcl.base.barix.CobException;
import dev.bcl.base.barix.WebFile;
import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Encodings;
import dev.bcl.frontend.bcl.tok.Decompiler;
import dev.bcl.frontend.bcl.tok.TokException;
import dev.bcl.hal.flexy.config.ConfigException;
import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.settings.Configuration;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Map;

/** A reader at work, set up once for many inputs. Any input gives a result or a diagnostic; all else is thrown. */
final class Reading implements AutoCloseable {
    private final Reader reader;
    private final Path scratch;
    private final Compiling compiling = new Compiling();
    private final OnDevice onDevice;

    /** The folder is for the reader's own use. */
    Reading(Reader reader, Path scratch) {
        this.reader = reader;
        this.scratch = scratch;
        this.onDevice = new OnDevice(scratch);
    }

    /** Says whether the input gave a result. */
    boolean read(byte[] input) throws IOException {
        try {
            return switch (reader) {
                case BCL -> compiles(input.length % 4 == 0 ? "bcl-2004" : "bcl", "barionet", input);
                case EWON -> compiles("ewon", "flexy", input);
                case BASICX -> compiles("basicx", input.length % 4 == 0 ? "bx01" : "bx24", input);
                case BEPI -> compiles("bepi", "emacsys", input);
                case PREPROCESSOR -> preprocesses(input);
                case TOK -> compiling.compiles("bcl", "barionet", null, Decompiler.decompile(input));
                case COB -> unpacks(input);
                case TAG_LIST -> lists(input);
                case EXPORT -> onDevice.exports(input);
                case BARIX_PAGE -> onDevice.servesOnBarionet(input);
                case FLEXY_PAGE -> onDevice.servesOnFlexy(input);
            };
        } catch (UsageException | TokException | CobException | ConfigException refusal) {
            return false;
        }
    }

    private boolean compiles(String dialect, String target, byte[] input) {
        return compiling.compiles(dialect, target, null, Encodings.decode(input));
    }

    /** What follows a form feed is the file {@code part.bcl}. */
    private boolean preprocesses(byte[] input) throws IOException {
        String[] files = (new String(input, ISO_8859_1) + "\f").split("\f", 3);
        overwrite(scratch.resolve("part.bcl"), files[1].getBytes(ISO_8859_1));
        return compiling.compiles("bcl", "barionet", scratch.resolve("input.bas"), files[0]);
    }

    private static boolean unpacks(byte[] input) {
        Map<String, byte[]> files = Cob.read(input);
        files.values().forEach(stored -> WebFile.storedType(stored).ifPresent(type -> WebFile.body(stored)));
        if (!Cob.read(Cob.write(files)).keySet().equals(files.keySet())) {
            throw new AssertionError("the archive does not pack again");
        }
        return true;
    }

    private boolean lists(byte[] input) throws IOException {
        Configuration read = ConfigFiles.read(overwrite(scratch.resolve("config.txt"), input));
        if (Configuration.unpack(read.pack()).tags().size() != read.tags().size()) {
            throw new AssertionError("the configuration cannot be saved");
        }
        return true;
    }

    /** Does not empty the file first, since some file systems then write it to the disk at once. */
    static Path overwrite(Path file, byte[] content) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(content);
            out.setLength(content.length);
        }
        return file;
    }

    @Override
    public void close() {
        onDevice.close();
    }
}
