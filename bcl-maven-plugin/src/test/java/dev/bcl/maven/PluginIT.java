package dev.bcl.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginIT {
    private static final String SAMPLES = "../samples/src/";

    @TempDir
    Path folder;

    private SampleProject project;

    @BeforeEach
    void start() {
        project = new SampleProject(folder.resolve("a project"));
    }

    @Test
    void thePluginAloneGivesARunnableJarAndRebuildsOnlyWhatChanged() throws Exception {
        project.pom("", SampleProject.plugin(""))
                .write(
                        "src/main/bas/hello/hello.bas",
                        "OPEN \"F_R:name.txt\" AS 1\nREAD 1,n$,0\nSYSLOG \"hello \"+n$\n")
                .write("src/main/bas/hello/name.txt", "world\n")
                .write("src/main/bas/other/other.bas", "#include words.bcl\nSYSLOG WORD\n")
                .write("src/main/bas/other/words.bcl", "#define WORD \"one\"\n")
                .write("src/main/bas/gone/gone.bas", "SYSLOG \"gone\"\n");
        assertThat(project.build("package")).contains("Compiled 3 of 3 programs");
        assertThat(project.java("-jar", "target/plant-1-hello.jar")).isEqualTo("hello world\n");
        Path hello = project.root.resolve("target/plant-1-hello.jar");
        byte[] first = Files.readAllBytes(hello);
        try (ZipFile jar = new ZipFile(hello.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches("(org/objectweb|dev/bcl/codegen|io/github/classgraph)/.*"));
        }

        Path other = project.root.resolve("target/classes/bcl/programs/Other$Code.class");
        Path untouched = project.root.resolve("target/classes/bcl/programs/Hello$Code.class");
        FileTime made = Files.getLastModifiedTime(untouched);
        project.write("src/main/bas/other/words.bcl", "#define WORD \"two\"\n");
        Files.delete(project.root.resolve("src/main/bas/gone/gone.bas"));
        Files.delete(hello);
        assertThat(project.build("package")).contains("Compiled 1 of 2 programs");
        assertThat(project.java("-jar", "target/plant-1-other.jar")).isEqualTo("two\n");
        assertThat(untouched).exists().matches(path -> path.toFile().lastModified() == made.toMillis());
        assertThat(other.resolveSibling("Gone$Code.class")).doesNotExist();
        assertThat(hello.resolveSibling("plant-1-gone.jar")).doesNotExist();
        assertThat(hello).hasBinaryContent(first);
    }

    @Test
    void theErrorsOfAllProgramsFailTheBuild() throws Exception {
        project.pom("", SampleProject.plugin("<dialect>bcl</dialect>"))
                .write("src/main/bas/a.bas", "x=1\nGOTO 99\n")
                .write("src/main/bas/b.bas", "x=(1\n");
        SampleProject.Outcome outcome = project.mvn("compile");
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.log())
                .contains("a.bas:2:6: error: ", "GOTO 99", "b.bas:1:")
                .doesNotContain("\tat ");
    }

    @Test
    void aFailedScenarioFailsTheBuildUnlessTestsAreSkipped() throws Exception {
        project.pom("", SampleProject.plugin("""
                        <programs><program>
                          <source>old.bas</source><dialect>bcl-2004</dialect><options><option>--show var.n</option></options>
                        </program></programs>"""))
                .write("src/main/bas/old.bas", "n=INSTR(0,\"abc\",\"b\")\n")
                .write(
                        "src/test/bas/right.scenario.yaml",
                        "program: old.bas\nsteps:\n  - wait: 1s\n  - expect: {var.n: 1}\n")
                .write(
                        "src/test/bas/deep/wrong.scenario.yaml",
                        "program: old.bas\nsteps:\n  - wait: 1s\n  - expect: {var.n: 2}\n");
        SampleProject.Outcome outcome = project.mvn("test");
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.log())
                .contains("wrong.scenario.yaml:4: expected var.n to be 2, but it is 1", "1 passed, 1 failed");
        assertThat(project.root.resolve("target/bcl-reports/TEST-scenarios.xml"))
                .content()
                .contains("failures=\"1\"");
        assertThat(project.root.resolve("target/bcl-reports/lcov.info"))
                .content()
                .contains("DA:1,2");

        assertThat(project.build("package", "bcl:run", "-DskipTests", "-Dbcl.args=--clock=virtual"))
                .contains("up to date", "var.n=1");
        assertThat(project.java("-jar", "target/plant-1-old.jar")).isEqualTo("var.n=1\n");
    }

    @Test
    void runTakesAnInvalidLineOfEwonBasicThatIsNeverReached() throws Exception {
        project.pom("", SampleProject.plugin("<dialect>ewon</dialect>"))
                .write("src/main/bas/script.bas", "PRINT \"it runs\"\nEND\nx = (1\n");
        assertThat(project.build("bcl:run", "-Dbcl.args=--clock=virtual --for=1s"))
                .contains("script.bas:3:", "warning", "it runs");
    }

    @Test
    void oneDependencyRunsTheReadmesEmbeddingExample() throws Exception {
        project.pom(SampleProject.readme("xml", "<dependency>"), "")
                .write("src/main/java/Example.java", SampleProject.readme("java", "class Example"))
                .write("door.bas", Files.readString(Path.of(SAMPLES, "main/bas/door/door.bas")));
        project.build("compile");
        assertThat(project.java(
                        "-cp",
                        "target/classes" + File.pathSeparator + System.getProperty("java.class.path"),
                        "Example"))
                .isEqualToIgnoringNewLines("relay: 1");
    }

    @Test
    void theProjectsOwnExtensionsReachItsProgramsItsJavaCodeAndItsJars() throws Exception {
        project.pom(
                        SampleProject.readme("xml", "<dependency>"),
                        SampleProject.plugin("<packageName>plant</packageName>"))
                .write("src/main/bas/twice/barionet.bas", "SYSLOG STR$(TWICE(21))\n")
                .write("src/main/java/plant/Host.java", """
                        package plant;
                        public class Host {
                            @dev.bcl.spi.BasicFunction
                            public static int twice(int n) { return 2 * n; }
                            public static void main(String[] args) {
                                try (var device = Twice.program().device().onOutput(System.out::print).build()) { device.run(); }
                            }
                        }""");
        project.build("package");
        assertThat(project.java("-jar", "target/plant-1-twice.jar")).isEqualTo("42\n");
        assertThat(project.java(
                        "-cp",
                        "target/plant-1.jar" + File.pathSeparator + System.getProperty("java.class.path"),
                        "plant.Host"))
                .isEqualTo("42");
    }
}
