package dev.bcl.basicx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Change;
import dev.bcl.Device;
import dev.bcl.Peer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinsAndPortsTest {
    private static final String PORT =
            "Dim I(1 To 11) As Byte, O(1 To 11) As Byte|Sub Main()|Dim B As Byte|OpenQueue I, 11|OpenQueue O, 11|";

    /** The changes of some points, with their microseconds since the first. */
    private static String changes(String statements, String... points) {
        List<Change> changes = new ArrayList<>();
        try (Device chip = BasicX.chip(
                        "Dim W(1 To 3) As New UnsignedInteger|Sub Main()|Dim B As Byte|" + statements + "|End Sub")
                .build()) {
            Stream.of(points).forEach(point -> chip.watch(point, changes::add));
            chip.set("spi.2.in", "ab");
            chip.run();
        }
        return changes.stream()
                .map(change -> change.point() + "=" + change.value() + "@"
                        + change.time().minus(changes.get(0).time()).toNanos() / 1000)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "PulseOut 5, 0.0015, 1; pin.5=1@0 pin.5=0@1500",
                "PulseOut 5, 1000, 1; pin.5=1@0 pin.5=0@1085",
                "FreqOut 5, 1000, 0, 2; pin.5=1@0 pin.5=0@500 pin.5=1@1000 pin.5=0@1500",
                "ShiftOut 5, 6, 2, &H80; pin.5=1@0 pin.6=1@1 pin.6=0@2 pin.5=0@3 pin.6=1@4 pin.6=0@5",
                "W(1) = 7373|W(2) = 737|W(3) = 1474|OutputCapture W, 3, 1; pin.27=1@0 pin.27=0@1000 pin.27=1@1099 pin.27=0@1299",
                "B = 9|PutEEPROM 900, B, 1|PlaySound 5, 900, 2, 1000, 2; dac.5=9@0 dac.5=0@1000 dac.5=9@2000 dac.5=0@3000"
            })
    void timedCallsChangePinsOnTime(String statements, String expected) {
        assertThat(changes(statements, "pin.5", "pin.6", "pin.27", "dac.5")).isEqualTo(expected);
    }

    @Test
    void oneWireSlotsHaveTheirWidths() {
        List<Long> times = Stream.of(changes("PutPin 5, 3|Put1Wire 5, 0|Put1Wire 5, 1", "pin.5")
                        .split(" ", 0))
                .map(change -> Long.valueOf(change.substring(change.indexOf('@') + 1)))
                .toList();
        assertThat(List.of(times.get(2) - times.get(1), times.get(4) - times.get(3)))
                .containsExactly(60L, 6L);
    }

    @Test
    void anSpiCommandShowsWhatItSendsAndReadsTheGivenReply() {
        assertThat(changes("OpenSPI 2, 0, 7|W(1) = &H3412|SPICmd 2, 2, W, 1, B|SPICmd 2, 1, B, 0, B", "spi.2.out"))
                .matches("spi.2.out=12 34@0 spi.2.out=ab@\\d+");
    }

    @Test
    void aListenerCanAnswerTheClockOfShiftIn() {
        try (Device chip = BasicX.chip("Sub Main()|Debug.Print ShiftIn(5, 6, 4); Get1Wire(7); Get1Wire(8)|End Sub")
                .build()) {
            Iterator<Integer> bits = List.of(1, 0, 1, 1).iterator();
            chip.set("pin.8", 0);
            chip.watch("pin.6", change -> {
                if (change.value().equals(1)) {
                    chip.set("pin.5", bits.next());
                }
            });
            chip.run();
            assertThat(chip.output()).containsExactly("1110");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aPortCarriesBytesAtItsBaudRate(int port) {
        Peer peer = Peer.serial(port);
        try (Device chip = BasicX.chip(PORT + "DefineCom3 5, 6, 8|OpenCom " + port
                        + ", 300, I, O|Do|GetQueue I, B, 1|PutQueue O, B + 1, 1|Loop|End Sub")
                .peer(peer)
                .build()) {
            peer.send("a".repeat(39) + "\u00FE");
            chip.runFor(Duration.ofSeconds(1));
            assertThat(peer.takeText()).isEqualTo("b".repeat(28));
            chip.runFor(Duration.ofSeconds(1));
            assertThat(peer.takeText()).isEqualTo("b".repeat(11) + "\u00FF");
            assertThat(chip.output()).isEmpty();
        }
    }

    @Test
    void debugPrintSharesCom1() {
        Peer peer = Peer.serial(1);
        assertThat(BasicX.output(BasicX.chip(PORT
                                + "Debug.Print 1|OpenCom 1, 9600, I, O|PutQueueStr O, \"ab\"|Debug.Print 2|End Sub")
                        .peer(peer)))
                .containsExactly("1", "2");
        assertThat(peer.takeText()).isEqualTo("1\r\nab2\r\n");
    }
}
