package dev.bcl.frontend.bcl.archives;

import dev.bcl.base.barix.Cob;
import dev.bcl.base.barix.CobException;
import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.bcl.tok.Decompiler;
import dev.bcl.frontend.bcl.tok.TokException;
import dev.bcl.frontend.dialect.ArchiveFormat;
import dev.bcl.frontend.source.Archive;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds programs in {@code .cob} and {@code .tok} files. A file in an archive is named as in {@code app.cob/main.tok}. */
public final class CobArchives implements ArchiveFormat {
    private static final String COB = ".cob";
    static final String TOK = ".tok";

    /** The forms of a program. The first is what a device runs, so it is preferred. */
    private static final List<String> FORMS = List.of(TOK, ".bas", ".bcl");

    /** The program that a Barionet starts. */
    private static final String USUAL_MAIN = "barionet";

    @Override
    public boolean claims(Path file) {
        return has(file.toString(), TOK) || archiveOf(file) != null;
    }

    @Override
    public boolean isArchive(Path file) {
        return file.equals(archiveOf(file));
    }

    private static @Nullable Path archiveOf(Path file) {
        for (Path path = file; path != null; path = path.getParent()) {
            if (has(path.toString(), COB) && !Files.isDirectory(path)) {
                return path;
            }
        }
        return null;
    }

    static boolean has(String name, String extension) {
        return name.regionMatches(true, name.length() - extension.length(), extension, 0, extension.length());
    }

    @Override
    public SourceFile source(Path file) {
        Path cob = archiveOf(file);
        if (cob == null) {
            return decompile(file.toString(), SourceFiles.bytes(file, file.toString(), Cob.MAX_BYTES), file, null);
        }
        Archive archive = open(cob);
        if (cob.equals(file)) {
            return program(archive, main(archive, String.valueOf(cob.getFileName())));
        }
        String inside = cob.relativize(file).toString().replace('\\', '/');
        return program(
                archive,
                archive.find(inside)
                        .orElseThrow(() -> new SourceException(archive.name() + " has no file " + inside
                                + Spelling.suggest(inside, archive.files().keySet()))));
    }

    /** Reads a COB file, or throws a {@link SourceException}. */
    public static Archive open(Path cob) {
        try {
            return new Archive(cob.toString(), Cob.read(SourceFiles.bytes(cob, cob.toString(), Cob.MAX_BYTES)));
        } catch (CobException e) {
            throw new SourceException(cob + ": " + e.getMessage());
        }
    }

    @Override
    public SourceFile main(Archive uploaded) {
        return program(uploaded, main(uploaded, uploaded.name() + COB));
    }

    @Override
    public List<Path> programs(Path file) {
        try {
            return isArchive(file)
                    ? programs(open(file)).stream().map(file::resolve).toList()
                    : List.of(file);
        } catch (SourceException | InvalidPathException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** The programs of an archive, in the first of {@link #FORMS} that it has. */
    private static List<String> programs(Archive archive) {
        for (String form : FORMS) {
            List<String> programs = archive.files().keySet().stream()
                    .filter(path -> has(path, form))
                    .toList();
            if (!programs.isEmpty()) {
                return programs;
            }
        }
        throw new SourceException(archive.name() + " holds no program: it has no .tok, .bas or .bcl file");
    }

    /** The usual program, the one named as the archive, or the only one. */
    private static String main(Archive archive, String fileName) {
        List<String> programs = programs(archive);
        for (String stem : List.of(USUAL_MAIN, withoutExtension(fileName))) {
            for (String program : programs) {
                if (withoutExtension(program).equalsIgnoreCase(stem)) {
                    return program;
                }
            }
        }
        if (programs.size() > 1) {
            throw new SourceException(archive.name() + " holds the programs " + String.join(", ", programs)
                    + "; name the first to start, as in " + archive.nameOf(programs.get(0)));
        }
        return programs.get(0);
    }

    static String withoutExtension(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    @Override
    public Optional<SourceFile> successor(SourceFile from, String name) {
        Archive archive = from.archive().orElse(null);
        if (archive != null) {
            return FORMS.stream()
                    .flatMap(form -> archive.beside(from, name + form).stream())
                    .findFirst()
                    .map(path -> program(archive, path));
        }
        return has(from.name(), TOK) && from.path().isPresent()
                ? SourceFiles.sibling(from.path().get(), name + TOK).map(this::source)
                : Optional.empty();
    }

    @Override
    public byte[] pack(Path folder, Path output, Consumer<String> warnings) {
        return Packing.pack(folder, output, warnings);
    }

    @Override
    public List<String> list(Path archive) {
        return Unpacking.list(open(archive));
    }

    @Override
    public Map<String, byte[]> extract(Path archive, Consumer<String> notices) {
        return Unpacking.files(open(archive), notices);
    }

    static SourceFile program(Archive archive, String path) {
        return has(path, TOK)
                ? decompile(archive.nameOf(path), archive.content(path), null, archive)
                : archive.source(path);
    }

    private static SourceFile decompile(String name, byte[] tok, @Nullable Path path, @Nullable Archive archive) {
        try {
            return new SourceFile(name, path, Decompiler.decompile(tok), archive);
        } catch (TokException e) {
            throw new SourceException(name + ": " + e.getMessage());
        }
    }
}
