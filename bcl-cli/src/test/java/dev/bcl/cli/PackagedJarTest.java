package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarTest {
    private static final String CONFIG = """
            program: p.bas
            links:
              bus: {modbus: "127.0.0.1:1"}
            bindings:
              %s: {to: bus, unit: 1, coil: 0}
            """;

    @TempDir
    Path folder;

    @Test
    void aJarAlsoRunsBehindOtherEntriesOfAClassPath() throws Exception {
        Shell shell = new Shell(folder).write("p.bas", "SYSLOG \"hello\"\n");
        shell.out("compile @p.bas -o @p.jar");
        Files.createDirectory(folder.resolve("first"));

        assertThat(shell.java(List.of("-cp", "first" + File.pathSeparator + "p.jar", "bcl.Main"))
                        .out())
                .isEqualTo("hello\n");
    }

    @Test
    void aWrongBindingIsToldWhenTheJarIsMade() {
        Shell shell = new Shell(folder)
                .write("p.bas", "SYSLOG \"hello\"\n")
                .write("good.yaml", CONFIG.formatted("io.1"))
                .write("bad.yaml", CONFIG.formatted("oi.1"));

        assertThat(shell.err(0, "compile @p.bas --config @good.yaml -o @p.jar")).isEmpty();
        assertThat(shell.err(0, "compile @p.bas --config @bad.yaml -o @p.jar"))
                .contains("will not start", "bad.yaml:5", "did you mean io.1?");
    }

    @Test
    void passwordsThatGoIntoAJarAreToldAndNotShown() {
        Shell shell =
                new Shell(folder).write("p.bas", "PRINT 1\n").write("config.txt", ":System\nFtpPassword:hunter2\n");

        assertThat(shell.err(0, "compile @p.bas --target flexy --tags @config.txt --password hunter3 -o @p.jar"))
                .contains("the passwords of its --tags file", "its --password")
                .doesNotContain("hunter");
    }
}
