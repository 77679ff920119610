package dev.bcl.frontend.bcl.archives;

import dev.bcl.base.barix.WebFile;
import dev.bcl.frontend.source.Archive;
import dev.bcl.frontend.source.SourceException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Shows an archive's files as their author had them. */
public final class Unpacking {
    private Unpacking() {}

    /** A line for each file: its bytes without a stored header, its name, and the content type of a web file. */
    public static List<String> list(Archive archive) {
        int width =
                archive.files().keySet().stream().mapToInt(String::length).max().orElse(1);
        List<String> lines = new ArrayList<>();
        archive.files()
                .forEach((path, stored) -> lines.add(String.format(
                                Locale.ROOT,
                                "%6d  %-" + width + "s  %s",
                                stored.length - WebFile.headerLength(stored),
                                path,
                                WebFile.storedType(stored).orElse("").replaceAll("\\p{Cc}", "?"))
                        .stripTrailing()));
        return lines;
    }

    /**
     * The files to extract, with source for each TOK that has none. A header is taken off only where packing puts the
     * same one back.
     *
     * @param notices told of each TOK without source
     */
    public static Map<String, byte[]> files(Archive archive, Consumer<String> notices) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        archive.files().forEach((path, stored) -> {
            byte[] body = WebFile.body(stored);
            files.put(path, Arrays.equals(WebFile.stored(path, body), stored) ? body : stored);
        });
        for (String path : archive.files().keySet()) {
            String source = CobArchives.has(path, CobArchives.TOK) ? CobArchives.withoutExtension(path) + ".bas" : path;
            if (archive.find(source).isEmpty()) {
                try {
                    files.put(source, CobArchives.program(archive, path).bytes());
                    notices.accept(source + " was made from " + path);
                } catch (SourceException e) {
                    notices.accept("warning: no source was made for " + e.getMessage());
                }
            }
        }
        return files;
    }
}
