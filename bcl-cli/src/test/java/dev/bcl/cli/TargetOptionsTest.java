package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options and scenario steps that only some targets have. */
class TargetOptionsTest {
    private static final String NO_TAGS = "the target barionet has no --tags, so it is ignored; only flexy has it";

    private static final String TWO_DEVICES = """
            devices:
              door: {program: barionet.bas, target: barionet}
              other: {program: %1$s.bas, target: %1$s}
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void programs() {
        shell = new Shell(folder)
                .write("barionet.bas", "SYSLOG \"ran\"\nEND\n")
                .write("phoenix.bas", "END\n")
                .write("audio.bas", "END\n")
                .write("flexy.bas", "PRINT \"ran\"\n")
                .write("bx24.bas", "Sub Main()\nEnd Sub\n")
                .write("emacsys.bas", "Start\nEnd\n")
                .write("tags.txt", "\"Name\"\n\"Level\"\n")
                .write("data/a.txt", "");
    }

    private String run(int exit, String target, String options) {
        return shell.err(exit, "run @" + target + ".bas --clock virtual --for 10ms --target " + target + " " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            barionet | --tags @tags.txt    | flexy has it
            flexy    | --node 5            | bx01 has it
            flexy    | --audio-out a.wav   | audio has it
            bx24     | --display 2x16      | audio has it
            phoenix  | --community secret  | audio, barionet and barionet50 have it
            flexy    | --syslog 10.0.0.1   | audio, barionet, barionet50 and phoenix have it
            bx24     | --escape-html false | audio, barionet, barionet50, flexy and phoenix have it
            bx24     | --files @data       | audio, barionet, barionet50, flexy and phoenix have it
            bx24     | --port 80=8080      | audio, barionet, barionet50, flexy and phoenix have it
            bx24     | --host a=10.0.0.1   | audio, barionet, barionet50, flexy and phoenix have it
            bx24     | --password secret   | audio, barionet, barionet50, flexy and phoenix have it
            emacsys  | --serial 1=stdio    | audio, barionet, barionet50, bx01, bx24, bx35, flexy and phoenix have it
            """)
    void anOptionThatTheTargetLacksIsAWarning(String target, String option, String having) {
        String flag = option.split(" ", 0)[0];
        assertThat(run(0, target, option))
                .startsWith("bcl: warning: " + flag)
                .endsWith(": the target " + target + " has no " + flag + ", so it is ignored; only " + having + "\n")
                .hasLineCount(1);
    }

    @Test
    void aPanelThatIsSwitchedOffDoesNotUseThePassword() {
        assertThat(run(0, "bx24", "--debug=false --password secret")).contains("has no --password");
    }

    @Test
    void aPasswordIsNotRepeatedInItsWarning() {
        assertThat(run(0, "bx24", "--password hunter2")).doesNotContain("hunter2");
        assertThat(run(0, "flexy", "--community hunter2")).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({
        "flexy, --tags @tags.txt --escape-html false --files @data",
        "barionet, --community x --syslog 10.0.0.1 --files @data --port 80=8080",
        "audio, --display 4x20",
        "bx24, --serial 1=tcp:4001 --port 4001=5001"
    })
    void anOptionWithAnEffectIsNotReported(String target, String options) {
        assertThat(run(0, target, options)).isEmpty();
    }

    @Test
    void aShareNeedsTheDialectThatHasShares() {
        String share = "--share nas/data=" + folder.resolve("data");
        assertThat(run(0, "barionet", share)).contains("has no --share in this dialect", "with --dialect bcl-2004");
        assertThat(run(0, "barionet", share + " --dialect bcl-2004")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            barionet | --audio-in a.wav    | the target barionet has no audio; add --target audio
            phoenix  | --display 2x16      | the target phoenix has no display; add --target audio
            bx24     | --node 5            | only the bx01 has the network, not the bx24
            bx24     | --escape-html maybe | write true or false
            flexy    | --syslog a:0        | is not a port from 1 to 65535
            flexy    | --share a/b=none    | there is no folder none
            barionet | --syslog nobody     | the host nobody is unknown
            """)
    void aRefusedOptionOrAWrongValueIsAnError(String target, String option, String why) {
        assertThat(run(2, target, option)).startsWith("bcl: " + option + ": ").contains(why);
    }

    @Test
    void aCheckWarnsOnlyIfNoneOfItsProgramsHasTheOption() {
        assertThat(shell.err(0, "check @barionet.bas --tags @tags.txt")).contains(NO_TAGS);
        shell.write("tagged.bas", "PRINT Level@\n");
        assertThat(shell.err(0, "check @barionet.bas @tagged.bas --tags @tags.txt"))
                .isEmpty();
    }

    @Test
    void anOptionForAllDevicesIsReportedOnceAndOnlyIfNoneHasIt() {
        String common = "clock: virtual\nfor: 10ms\n";
        shell.write("with.yaml", common + "tags: tags.txt\n" + TWO_DEVICES.formatted("flexy"))
                .write("without.yaml", common + "tags: tags.txt\n" + TWO_DEVICES.formatted("bx24"))
                .write("audio.yaml", common + "display: 4x20\n" + TWO_DEVICES.formatted("audio"))
                .write("mute.yaml", common + "display: 4x20\n" + TWO_DEVICES.formatted("flexy"));
        assertThat(shell.err(0, "run @with.yaml")).isEmpty();
        assertThat(shell.err(0, "run @without.yaml"))
                .isEqualTo(
                        "bcl: warning: without.yaml:3:7: tags: the targets barionet and bx24 have no --tags, so it is ignored; only flexy has it\n");
        assertThat(shell.err(0, "run @audio.yaml")).isEmpty();
        assertThat(shell.err(2, "run @mute.yaml"))
                .contains("door: mute.yaml:3:10: display: the target barionet has no display");
    }

    @Test
    void aDevicesOwnOptionIsReportedThoughAnotherDeviceHasIt() {
        shell.write("own.yaml", """
                clock: virtual
                for: 10ms
                devices:
                  door: {program: barionet.bas, tags: tags.txt, copies: 3}
                  gateway: {program: flexy.bas, target: flexy, tags: tags.txt}
                """);
        assertThat(shell.err(0, "run @own.yaml")).contains(NO_TAGS).hasLineCount(1);
    }

    @Test
    void aScenarioWarnsOnStderrAndPasses() {
        shell.write(
                        "a.scenario.yaml",
                        "program: barionet.bas\ntags: tags.txt\nsteps: [{expect-output: ran, within: 1s}]\n")
                .write("b.scenario.yaml", "program: bx24.bas\nfiles: {a.txt: x}\nsteps: [{expect-no-output: x}]\n");
        assertThat(shell.err(0, "test @a.scenario.yaml")).contains("a.scenario.yaml:2:7: tags: " + NO_TAGS);
        assertThat(shell.err(0, "test @b.scenario.yaml"))
                .contains("b.scenario.yaml:2:1: files: the target bx24 has no --files");
    }

    @Test
    void aTagListThatOnlyLiesBesideAProgramIsNotReported() {
        shell.write("src/main/bas/door.bas", "SYSLOG \"ran\"\nEND\n")
                .write("src/main/bas/var_lst.txt", "\"Name\"\n\"Level\"\n")
                .write(
                        "src/test/bas/door.scenario.yaml",
                        "program: door.bas\nsteps: [{expect-output: ran, within: 1s}]\n");
        assertThat(shell.err(0, "test @src/test/bas")).isEmpty();
    }

    @Test
    void aTargetsStepWorksOnlyOnItsOwnDevices() {
        String scenario = TWO_DEVICES.formatted("flexy") + "steps: [{expect-not-sent: mail, device: %s}]\n";
        shell.write("a.scenario.yaml", scenario.formatted("other"))
                .write("b.scenario.yaml", scenario.formatted("door"));
        assertThat(shell.out("test @a.scenario.yaml")).contains("1 passed");
        assertThat(shell.err(2, "test @b.scenario.yaml"))
                .contains("'expect-not-sent' needs a device with the target flexy");
    }

    @Test
    void aJarKnowsTheOptionsOfFamiliesThatItDoesNotHold() throws Exception {
        assertThat(shell.err(0, "compile @barionet.bas -o @a.jar --tags @tags.txt --display 2x16"))
                .contains(NO_TAGS, "has no --display, so a run will refuse it; only audio has it");
        assertThat(shell.java(List.of("-jar", "a.jar", "--clock", "virtual")).exit())
                .isEqualTo(2);

        shell.out("compile @barionet.bas -o @b.jar");
        Shell.Outcome run = shell.java(List.of("-jar", "b.jar", "--clock", "virtual", "--tags", "tags.txt"));
        assertThat(run.out()).contains(NO_TAGS, "ran");
        assertThat(run.exit()).isZero();
        assertThat(shell.java(List.of("-jar", "b.jar", "--help")).out()).contains("--community NAME", "--tags FILE");
    }

    @Test
    void theApiWarnsInTheDevicesMessages() {
        dev.bcl.Program program = Bcl.compile(folder.resolve("barionet.bas"));
        try (Device device =
                program.device().virtualClock().option("tags", "tags.txt").build()) {
            assertThat(device.messages()).containsExactly("bcl: warning: --tags tags.txt: " + NO_TAGS);
        }
        assertThatThrownBy(program.device().option("audio-out", "a.wav")::build)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("has no audio");
    }
}
