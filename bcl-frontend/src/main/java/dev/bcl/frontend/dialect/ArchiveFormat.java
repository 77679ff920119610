package dev.bcl.frontend.dialect;

import dev.bcl.frontend.source.Archive;
import dev.bcl.frontend.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The files in which a dialect's programs are deployed on devices. Its methods throw a {@code SourceException} for a
 * file that cannot be read.
 */
public interface ArchiveFormat {
    /** Whether a path names an archive, a file in one, or a program in a binary form. */
    boolean claims(Path file);

    /** Whether a path names a whole archive. */
    boolean isArchive(Path file);

    /** The source of the program at a path that this format {@link #claims}. */
    SourceFile source(Path file);

    /** The program that a device starts once this archive has been uploaded to it. */
    SourceFile main(Archive uploaded);

    /** The programs that a path stands for: those of a whole archive, or else itself. */
    List<Path> programs(Path file);

    /** The program that a deployed one starts by a name without extension. Empty if {@code from} is plain source. */
    Optional<SourceFile> successor(SourceFile from, String name);

    /** The archive of a folder's files, which leaves out {@code output}. */
    byte[] pack(Path folder, Path output, Consumer<String> warnings);

    /** A line for each file of an archive. */
    List<String> list(Path archive);

    /** An archive's files as their author had them. */
    Map<String, byte[]> extract(Path archive, Consumer<String> notices);
}
