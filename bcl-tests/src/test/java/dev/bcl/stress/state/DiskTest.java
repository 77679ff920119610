package dev.bcl.stress.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.stress.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A disk that is really full, and really read-only: a tmpfs that only one process sees. It takes Linux. */
class DiskTest {
    private static final List<String> UNSHARE = List.of("unshare", "--map-root-user", "--mount");

    @TempDir
    static Path folder;

    private static String printed;

    @BeforeAll
    static void run() throws IOException, InterruptedException {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        assumeTrue(canMount(disk), "this system gives a process no mounts of its own");
        Path files = Kind.initialFiles(folder.resolve("files"));
        Process process = unshared(Jvm.command(folder, SmallDisk.class.getName(), files.toString(), disk.toString()));
        printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    private static boolean canMount(Path disk) throws InterruptedException {
        try {
            return unshared(List.of("mount", "-t", "tmpfs", "tmpfs", disk.toString()))
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static Process unshared(List<String> command) throws IOException {
        List<String> whole = new ArrayList<>(UNSHARE);
        whole.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(whole).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    private record Phase(String counts, String error) {
        static Phase of(Kind kind, String name) {
            String[] parts = printed.lines()
                    .filter(line -> line.startsWith(kind + "|" + name + "|"))
                    .findFirst()
                    .orElseThrow()
                    .split("\\|", 4);
            return new Phase(parts[2], parts[3]);
        }

        String last(String otherwise) {
            return counts.isEmpty() ? otherwise : counts.substring(counts.lastIndexOf(' ') + 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFullDiskIsAnErrorThatNamesTheFolderAndLosesNothing(Kind kind) {
        assertThat(Phase.of(kind, "roomy")).isEqualTo(new Phase("0 1 2", ""));
        Phase full = Phase.of(kind, "full");
        assertThat(full.error)
                .contains(folder.resolve("disk").resolve(kind.key()).toString(), "free space");
        assertThat(Phase.of(kind, "freed")).isEqualTo(new Phase(full.last("2"), ""));
    }

    @ParameterizedTest
    @EnumSource
    void aReadOnlyDiskIsRefusedByNameAndLosesNothing(Kind kind) {
        int kept = Integer.parseInt(Phase.of(kind, "freed").counts);
        assertThat(Phase.of(kind, "read-only").error)
                .contains(folder.resolve("disk").resolve(kind.key()).toString(), "Read-only file system");
        assertThat(Phase.of(kind, "writable")).isEqualTo(new Phase(kept + " " + (kept + 1), ""));
    }
}
