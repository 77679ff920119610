package dev.bcl.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.options.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramFinderTest {
    @TempDir
    Path root;

    private List<ProjectProgram> find(List<ProgramSettings> configured, String... files) throws IOException {
        for (String file : files) {
            Files.createDirectories(root.resolve(file).getParent());
            Files.writeString(root.resolve(file), "END\n");
        }
        return new ProgramFinder(root, root, "a.b", "", "barionet50", false).find(configured, List.of("old/**"));
    }

    private static ProgramSettings program(String source) {
        ProgramSettings settings = new ProgramSettings();
        settings.source = source;
        return settings;
    }

    @Test
    void aPrescribedFileNameGivesWayToItsFolders() throws IOException {
        assertThat(find(List.of(), "front door/barionet.bas", "2nd-pump.bas", "old/x.bas"))
                .extracting(source -> source.name() + " " + source.className())
                .containsExactly("2nd-pump a.b.Program2ndPump", "front-door a.b.FrontDoor");
    }

    private List<String> names(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.writeString(root.resolve(file.getKey()), file.getValue());
        }
        return find(List.of()).stream().map(ProjectProgram::name).toList();
    }

    @Test
    void whatTheCompilerWouldIncludeIsNoProgram() throws IOException {
        assertThat(names(Map.of(
                        "door.bas", "#include \"my words.bcl\"\n#include lib/a.bcl\n",
                        "my words.bcl", "",
                        "lib/a.bcl", "#include b.bcl 'beside the main file\n",
                        "b.bcl", "",
                        "robot.bxp", "\"C:\\BasicX\\Legs.bas\"\nmissing.bas\n",
                        "legs.bas", "Sub Main()\nEnd Sub\n")))
                .containsExactly("door", "robot");
    }

    @Test
    void filesThatIncludeEachOtherAreLeftForTheCompilerToRefuse() throws IOException {
        assertThat(names(Map.of("a.bas", "#include b.bas\n", "b.bas", "#include a.bas\n")))
                .containsExactly("a", "b");
    }

    @Test
    void twoProgramsOfOneNameAreRefused() {
        assertThatThrownBy(() -> find(List.of(), "a/door.bas", "b/Door.bas")).hasMessageContaining("give one a <name>");
    }

    @Test
    void aMisspeltSourceGetsTheNearestName() {
        assertThatThrownBy(() -> find(List.of(program("dor.bas")), "door.bas"))
                .hasMessageContaining("did you mean door.bas?");
    }

    @Test
    void aProgramsOwnDialectReplacesTheProjectsTarget() throws IOException {
        ProgramSettings scan = program("scan.bep");
        scan.dialect = "bepi";
        assertThat(find(List.of(scan), "scan.bep", "door.bas"))
                .flatMap(ProjectProgram::language)
                .map(Setting::value)
                .containsExactly("bepi", "barionet50");
    }

    @Test
    void aTagListBesideAProgramIsItsOwnButNotJustAnyConfigFile() throws IOException {
        assertThat(find(List.of(), "a/a.bas", "a/config.txt", "b/b.bas", "b/VAR_LST.csv"))
                .map(source ->
                        source.programFiles().stream().map(Setting::value).toList())
                .containsExactly(
                        List.of(), List.of(root.resolve("b/VAR_LST.csv").toString()));
    }

    @Test
    void quotesKeepAValueTogether() {
        assertThat(ProgramFinder.words(" --set 'var.a$=x y'  --show=\"io.1\" "))
                .containsExactly("--set", "var.a$=x y", "--show=io.1");
    }
}
