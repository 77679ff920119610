package dev.bcl.hal.io.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import dev.bcl.runtime.state.StateException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderStateTest extends StateContract {
    @TempDir
    Path temp;

    private Path folder() {
        return temp.resolve("state");
    }

    @Override
    State open() {
        return FolderState.open(folder());
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(this::open)
                .isInstanceOf(StateException.class)
                .hasMessageContainingAll(folder().toString(), cause);
    }

    @Test
    void formatOneHasThisLayout() {
        state.write("setup", bytes("123456789"));
        flash.rename("a.txt", "B.txt");

        assertThat(folder().resolve("format")).hasContent("bcl-state 1\n");
        assertThat(folder().resolve("records/setup"))
                .hasBinaryContent(HexFormat.of().parseHex("313233343536373839" + "00000009" + "cbf43926"));
        assertThat(folder().resolve("files/flash/B.txt")).hasContent("A");
        assertThat(folder().resolve("removed/flash")).hasBinaryContent(Records.seal(bytes("a.txt")));
    }

    @Test
    void aNewerFolderIsRefusedAndLeftAlone() throws IOException {
        state.close();
        Files.writeString(folder().resolve("format"), "bcl-state 2\n");

        assertRefused("format 2");
        assertThat(folder().resolve("format")).hasContent("bcl-state 2\n");
    }

    @Test
    void aForeignFolderIsRefusedAndLeftAlone() throws IOException {
        state.close();
        Files.delete(folder().resolve("lock"));
        Files.writeString(folder().resolve("thesis.txt"), "x");

        assertRefused("thesis.txt");
        assertThat(folder().toFile().list()).containsExactly("thesis.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format", "records/setup", "removed/flash"})
    void damageIsFoundAtOpenAndCanBeRepaired(String name) throws IOException {
        state.write("setup", bytes("data"));
        flash.delete("a.txt");
        state.close();
        Path file = folder().resolve(name);
        byte[] good = Files.readAllBytes(file);
        byte[] bad = good.clone();
        bad[0] ^= 1;

        Files.write(file, bad);
        assertRefused(file.getFileName() + "' is damaged");
        Files.write(file, new byte[0]);
        assertRefused("damaged");
        Files.write(file, good);

        powerOn();
        assertThat(state.read("setup").orElseThrow()).isEqualTo(bytes("data"));
    }

    @Test
    void aFailedWriteLeavesTheOldRecord() throws IOException {
        state.write("setup", bytes("old"));
        Files.createDirectories(folder().resolve("records/.bcl-tmp/in-the-way"));

        assertThatThrownBy(() -> state.write("setup", bytes("new")))
                .isInstanceOf(StateException.class)
                .hasMessageContaining(folder().toString());
        powerCycle();
        assertThat(state.read("setup").orElseThrow()).isEqualTo(bytes("old"));
    }

    @Test
    void aLazyFolderAppearsAtTheFirstWriteAndBelongsToTheFirstWriter() {
        Path lazy = temp.resolve("a/b");
        try (State late = FolderState.openLazily(lazy)) {
            try (State first = FolderState.openLazily(lazy)) {
                FileTree files = first.files("flash", FileSources.empty());
                assertThat(first.read("setup")).isEmpty();
                assertThat(files.list("")).isEmpty();
                assertThat(temp.resolve("a")).doesNotExist();

                files.replace("x", bytes("1"));
                assertThatThrownBy(() -> late.write("setup", bytes("2"))).hasMessageContaining("is using it");
            }
            assertThatThrownBy(() -> late.write("setup", bytes("2"))).hasMessageContaining("has written");
        }
        assertThat(lazy.resolve("files/flash/x")).hasContent("1");
    }

    @Test
    void aSecondDeviceInThisJvmIsRefusedWithoutBreakingTheLock() throws Exception {
        assertRefused("another device is using it");

        Process other = startWriter();
        try {
            assertThat(other.inputReader().readLine()).contains("another device is using it");
        } finally {
            other.destroyForcibly().waitFor();
        }
    }

    @Test
    void writesThatReturnedSurviveAKill() throws Exception {
        state.close();
        Process other = startWriter();
        try {
            assertThat(other.inputReader().lines().limit(5).toList()).endsWith("5");
            assertRefused("another device is using it");
        } finally {
            other.destroyForcibly().waitFor();
        }

        powerOn();
        assertThat(Integer.parseInt(new String(state.read("count").orElseThrow(), ISO_8859_1)))
                .isGreaterThanOrEqualTo(5);
        assertThat(content(flash, "log")).startsWith("xxxxx");
    }

    private Process startWriter() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        return new ProcessBuilder(java, "-cp", classPath, Writer.class.getName(), folder().toString()).start();
    }

    /** Writes until it is killed, and prints the number of each write that has returned. */
    public static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            try (State own = FolderState.open(Path.of(arguments[0]))) {
                FileTree files = own.files("flash", FileSources.empty());
                files.replace("log", new byte[0]);
                for (int i = 1; !System.out.checkError(); i++) {
                    own.write("count", Integer.toString(i).getBytes(ISO_8859_1));
                    files.write("log", i - 1, new byte[] {'x'}, 0, 1);
                    System.out.println(i);
                }
            } catch (StateException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
