package dev.bcl.basicx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Plant;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.dialect.AddressMaps;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    /** Level is at 400, Inbox at 402 and Saved at 32. */
    private static final String LISTENER = """
            Public Level As Integer, Inbox(1 To 11) As Byte, Saved As New PersistentLong
            Sub Main()|Level = 7|OpenQueue Inbox, 11|%s|End Sub""";

    private static Device.Builder chip(String lines) {
        return BasicX.compile("bx01", lines).device().virtualClock();
    }

    private static Device.Builder listener(int node, int group, String rest) {
        return chip(LISTENER.formatted("OpenNetwork " + node + ", " + group + "|" + rest));
    }

    private static Device.Builder master(String statements) {
        return chip("Sub Main()|Dim I As Integer, L As Long, R As Byte|" + statements + "|End Sub");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Do|Loop", "Level = Level \\ (Level - 7)"})
    void aRunningHaltedOrFailedChipAnswers(String rest) {
        try (Plant plant = new Plant()) {
            Device master = plant.add("master", master("""
                    GetNetwork 99, 400, I, R|Debug.Print I; R|I = -2|PutNetwork 99, 400, I, R
                    L = 123456|PutNetworkP 99, 32, L, R|L = 0|GetNetworkP 99, 32, L, R|Debug.Print L; R
                    GetNetwork 98, 400, I, R|Debug.Print I; R = bxNetNoResponse"""));
            Device other = plant.add("other", listener(99, 0, rest));
            Throwable failure = catchThrowable(() -> plant.runFor(Duration.ofSeconds(1)));
            assertThat(failure != null).isEqualTo(rest.startsWith("Level"));
            assertThat(master.output()).containsExactly("70", "1234560", "-2True");
            assertThat(other.getInt("var.Level")).isEqualTo(-2);
            assertThat(other.getInt("var.Saved")).isEqualTo(123456);
        }
    }

    @Test
    void aBroadcastReachesAllAndAGroupcastItsGroup() {
        try (Plant plant = new Plant()) {
            Device first = plant.add("first", listener(1, 5, ""));
            plant.add("master", master("PutNetwork &HFFFF, 400, CInt(50), R|PutNetwork &HFF06, 400, CInt(60), R"));
            Device second = plant.add("second", listener(2, 6, "Sleep 10.0"));
            Device third = plant.add("third", listener(3, 6, ""));
            plant.runFor(Duration.ofSeconds(1));
            assertThat(Stream.of(first, second, third).map(chip -> chip.getInt("var.Level")))
                    .containsExactly(50, 60, 60);
        }
    }

    @Test
    void aPacketWakesATaskThatWaitsOnItsQueueAndAFullQueueIsBusy() {
        try (Plant plant = new Plant()) {
            Device master = plant.add(
                    "master", master("For I = 41 To 43|PutNetworkQueue 9, 402, I, R|Debug.Print R|Sleep 0.1|Next"));
            Device other = plant.add("other", listener(9, 0, "GetQueue Inbox, Level, 2|Debug.Print Level"));
            plant.runFor(Duration.ofSeconds(1));
            assertThat(other.output()).containsExactly("41");
            assertThat(master.output()).containsExactly("0", "0", "255");
        }
    }

    @Test
    void theNetworkChoosesTheChipThatHasIt() {
        assertThat(Bcl.compile("t.bas", "Sub Main()\nCall OpenNetwork(1, 0)\nEnd Sub")
                        .target())
                .isEqualTo("bx01");
        assertThat(Bcl.compile("t.bas", "Sub Main()\n' Call OpenNetwork(1, 0)\nEnd Sub")
                        .target())
                .isEqualTo("bx24");
    }

    @Test
    void theSamplesMapIsCurrent() {
        Path folder = Path.of("../samples/src/main/bas/greenhouse");
        Translation vent = Toolchain.of(new RunOptions(List.of())).translate(folder.resolve("vent.bas"));
        assertThat(folder.resolve("vent.mpx"))
                .hasContent(((AddressMaps) vent.dialect()).map(vent.program().orElseThrow()));
    }
}
