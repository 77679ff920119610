package dev.bcl.frontend.bcl.archives;

import dev.bcl.base.barix.Cob;
import dev.bcl.base.barix.CobException;
import dev.bcl.base.barix.WebFile;
import dev.bcl.base.failures.FileFailures;
import dev.bcl.base.failures.UsageException;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Makes an archive of a folder. The same names and contents give the same bytes. */
public final class Packing {
    /** Extracting writes a TOK and its source at about the same time, which is no edit. */
    private static final long EDIT_MILLIS = 2000;

    private final SortedMap<String, Path> paths =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    private final Path output;

    private Packing(Path output) {
        this.output = output;
    }

    /**
     * The archive of all files in and below a folder, but for hidden ones and the archive itself.
     *
     * @param warnings told of each source file that is newer than its TOK
     * @throws UsageException if a file cannot be read or does not fit the format
     */
    public static byte[] pack(Path folder, Path output, Consumer<String> warnings) {
        if (!Files.isDirectory(folder)) {
            throw new UsageException(folder + ": no such folder");
        }
        try {
            Packing packing = new Packing(output);
            packing.gather(folder, "");
            if (packing.paths.isEmpty()) {
                throw new UsageException(folder + " has no files to pack");
            }
            packing.warnOfEdits(warnings);
            return Cob.write(packing.contents());
        } catch (CobException | SourceException e) {
            throw new UsageException("cannot pack " + folder + ": " + e.getMessage());
        } catch (IOException e) {
            throw new UsageException("cannot pack " + folder + ": " + FileFailures.cause(e));
        }
    }

    private void gather(Path folder, String prefix) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    gather(entry, prefix + name + "/");
                } else if (!Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                    throw new UsageException(entry + " is a link or a special file; put a copy in its place");
                } else if (!Files.exists(output) || !Files.isSameFile(entry, output)) {
                    paths.put(prefix + name, entry);
                }
                if (paths.size() > Cob.MAX_FILES) {
                    throw new UsageException(folder + " has more than the limit of " + Cob.MAX_FILES + " files");
                }
            }
        }
    }

    private Map<String, byte[]> contents() {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        long total = 0;
        for (Map.Entry<String, Path> file : paths.entrySet()) {
            byte[] content = SourceFiles.bytes(file.getValue(), file.getKey(), Cob.MAX_BYTES);
            contents.put(file.getKey(), WebFile.stored(file.getKey(), content));
            total += content.length;
            if (total > Cob.MAX_BYTES) {
                throw new SourceException("its files are larger than the limit of " + (Cob.MAX_BYTES >> 20) + " MiB");
            }
        }
        return contents;
    }

    private void warnOfEdits(Consumer<String> warnings) throws IOException {
        for (Map.Entry<String, Path> file : paths.entrySet()) {
            Path tok = file.getValue();
            Path source = CobArchives.has(file.getKey(), CobArchives.TOK)
                    ? SourceFiles.sibling(tok, CobArchives.withoutExtension(String.valueOf(tok.getFileName())) + ".bas")
                            .orElse(tok)
                    : tok;
            if (Files.getLastModifiedTime(source).toMillis()
                    > Files.getLastModifiedTime(tok).toMillis() + EDIT_MILLIS) {
                warnings.accept("warning: " + source + " is newer than " + tok
                        + ", which is what runs; tokenize the source again, or delete the TOK");
            }
        }
    }
}
