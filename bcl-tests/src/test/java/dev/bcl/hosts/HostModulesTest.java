package dev.bcl.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.engine.index.DialectIndex;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host in a JVM of its own, with only the modules and libraries that the engine and some families require. */
class HostModulesTest {
    private static final String HOST = """
            package host;

            import dev.bcl.*;
            import dev.bcl.spi.BasicFunction;
            import java.nio.file.Path;
            import java.time.Duration;

            public class Host {
                @BasicFunction
                public static int twice(int n) { return 2 * n; }

                public static void main(String[] args) {
                    run(args[0], "bcl", "SYSLOG STR$(TWICE(21))");
                    run(args[0], "ewon", "LOGEVENT 'kept'\\nn = 6\\nPRINT VAL('n * 7')");
                    run(args[0], "basicx", "Sub Main()\\nCall PutPin(5, 1)\\nDebug.Print CStr(41 + GetPin(5))\\nEnd Sub");
                    run(args[0], "bepi", "Start\\nOutput1=1\\nEnd");
                }

                static void run(String states, String dialect, String source) {
                    try {
                        Program program = Bcl.compiler().dialect(dialect).extension(Host.class).compile("p.bas", source);
                        try (Device device = program.device().virtualClock().state(Path.of(states, dialect)).build()) {
                            device.runFor(Duration.ofSeconds(1));
                            System.out.println(dialect + " " + device.output());
                        }
                    } catch (IllegalArgumentException e) {
                        System.out.println(e.getMessage());
                    }
                }
            }
            """;

    private static final Map<String, ModuleReference> MODULES = modulesOnTheClassPath();

    @TempDir
    Path folder;

    private static Map<String, ModuleReference> modulesOnTheClassPath() {
        Map<String, ModuleReference> modules = new HashMap<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            try {
                ModuleFinder.of(Path.of(entry))
                        .findAll()
                        .forEach(found -> modules.put(found.descriptor().name(), found));
            } catch (FindException e) {
                // Some test libraries cannot be modules, and no host needs them.
            }
        }
        return modules;
    }

    private static String path(String... roots) {
        // An automatic module cannot state what it requires: the Modbus library logs through SLF4J.
        Deque<String> open = new ArrayDeque<>(List.of("bcl.engine", "org.slf4j"));
        open.addAll(List.of(roots));
        Set<String> path = new TreeSet<>();
        while (!open.isEmpty()) {
            ModuleReference module = MODULES.get(open.remove());
            if (module != null
                    && path.add(Path.of(module.location().orElseThrow()).toString())) {
                module.descriptor().requires().stream()
                        .filter(required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                        .forEach(required -> open.add(required.name()));
            }
        }
        return String.join(File.pathSeparator, path);
    }

    /** Compiles the host as a module, and gives the compiler's messages. */
    private String compile(String source) throws IOException {
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"), "module host { requires bcl.engine; exports host; }");
        Path host = Files.writeString(folder.resolve("Host.java"), source);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        messages,
                        "-p",
                        path(),
                        "-d",
                        folder.resolve("classes").toString(),
                        descriptor.toString(),
                        host.toString());
        return messages.toString(StandardCharsets.UTF_8);
    }

    private List<String> run(String pathOption, String path) throws IOException, InterruptedException {
        assertThat(compile(HOST)).isEmpty();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                pathOption,
                path + File.pathSeparator + folder.resolve("classes")));
        command.addAll(pathOption.equals("-p") ? List.of("-m", "host/host.Host") : List.of("host.Host"));
        command.add(folder.toString());
        Path errors = folder.resolve("errors.txt");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return lines;
    }

    @Test
    void everyClassThatGeneratedCodeCallsIsExported() {
        List<String> exported = MODULES.values().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();

        assertThat(DialectIndex.all().stream()
                        .flatMap(dialect -> BuiltinIndex.of(dialect.id()).stream())
                        .flatMap(builtin -> Stream.of(
                                builtin.linkage().owner(), builtin.linkage().library()))
                        .filter(type -> !type.isEmpty())
                        .map(type -> type.substring(0, type.lastIndexOf('/')).replace('/', '.'))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(exported);
    }

    @Test
    void everyDialectRunsOnTheModulePath() throws Exception {
        assertThat(run("-p", path("bcl.hal.barix", "bcl.hal.flexy", "bcl.hal.basicx", "bcl.hal.emacsys")))
                .containsExactly("bcl [42]", "ewon [42.00]", "basicx [42]", "bepi []");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-cp", "-p"})
    void aHostWithOneFamilyNeedsNoLibraryOfAnotherAndIsToldWhatIsMissing(String pathOption) throws Exception {
        String path = path("bcl.hal.basicx");
        assertThat(path).doesNotContain("sqlite", "mail", "httpcore", "commons-", "jlayer", "jump3r");

        List<String> lines = run(pathOption, path);

        assertThat(lines.get(0)).startsWith("the target barionet needs dev.bcl:bcl-hal-barix");
        assertThat(lines.get(1)).startsWith("the target flexy needs dev.bcl:bcl-hal-flexy");
        assertThat(lines.get(2)).isEqualTo("basicx [42]");
        assertThat(lines.get(3)).startsWith("the target emacsys needs dev.bcl:bcl-hal-emacsys");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.bcl.engine.device.Controller", "dev.bcl.runtime.machine.Machine"})
    void aHostModuleCannotNameAnInternalClass(String internal) throws IOException {
        assertThat(compile("package host; class Host { " + internal + " inside; }"))
                .contains("is not visible");
    }
}
