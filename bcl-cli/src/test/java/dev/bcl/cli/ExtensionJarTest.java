package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionJarTest {
    @TempDir
    Path folder;

    @Test
    void aJarsFunctionsAndTargetsReachEveryCommand() throws Exception {
        Shell shell = new Shell(folder)
                .write("p.bas", "SYSLOG SHOUT$(\"hi\")+STR$(IOSTATE(501))\n")
                .write("Bench.java", """
                import dev.bcl.spi.*;
                @BasicTarget(name = "bench", base = "barionet")
                public class Bench implements Equipment {
                    public void connect(Terminals terminals) { terminals.set("io.501", 7); }
                    @BasicFunction public String shout(String text) { return text.toUpperCase(); }
                }""");
        tool("javac", "-cp", System.getProperty("java.class.path"), "-d", folder + "/classes", folder + "/Bench.java");
        tool("jar", "cf", folder + "/bench.jar", "-C", folder + "/classes", ".");

        assertThat(shell.out("targets --extension @bench.jar")).contains("bench ");
        assertThat(shell.out("run @p.bas --extension @bench.jar --target bench --clock virtual"))
                .isEqualTo("HI7\n");
        assertThat(shell.err(2, "check @p.bas --extension @bench.jar")).contains("p.bas:1:8: error");
        shell.out("compile @p.bas --extension @classes --target bench -o @p.jar");
        assertThat(shell.java(List.of("-jar", "p.jar")).out()).isEqualTo("HI7\n");
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
