package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.strings.Buffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadModesTest {
    private TestDevice b = TestDevice.barionet().build();

    private void onSerial(Runnable test) {
        b.run(() -> {
            b.handles.open("COM::1", 1);
            test.run();
        });
    }

    private void send(String text) {
        b.serial1.send(TestDevice.bytes(text));
    }

    @Test
    void binaryModeFillsTheVariableAndKeepsTheRest() {
        onSerial(() -> {
            Buffer small = new Buffer(4);
            send("a\0cdef");
            assertThat(b.handles.size(1)).isEqualTo(6);
            b.transfers.read(1, small);
            assertThat(TestDevice.string(small.bytes())).isEqualTo("a\0cd");
            assertThat(b.handles.size(1)).isEqualTo(2);
            assertThat(b.read(1)).isEqualTo("2:ef");
            assertThat(b.read(1)).isEqualTo("0:");
        });
    }

    @Test
    void linesEndInCrOrLfOrBoth() {
        onSerial(() -> {
            send("one\rtwo\nthree\r\n\r\nfour");
            assertThat(List.of(b.read(1, 0), b.read(1, 0), b.read(1, 0), b.read(1, 0)))
                    .containsExactly("3:one", "3:two", "5:three", "0:");
            b.text.set("kept");
            assertThat(b.read(1, 0)).isEqualTo("0:kept");
            send("teen\n");
            assertThat(b.read(1, 0)).isEqualTo("8:fourteen");
        });
    }

    @Test
    void aLineEndMaySpanTwoPackets() {
        onSerial(() -> {
            send("one\r");
            assertThat(b.read(1, 0)).isEqualTo("3:one");
            send("\n");
            assertThat(b.handles.size(1)).isZero();
            assertThat(b.read(1, 0)).isEqualTo("0:one");
            send("two\r");
            assertThat(b.read(1, 0)).isEqualTo("3:two");
            send("\nraw");
            assertThat(b.read(1)).isEqualTo("3:raw");
        });
    }

    @Test
    void aLongLineComesInPieces() {
        onSerial(() -> {
            send("x".repeat(255) + "\n" + "y".repeat(257) + "\n");
            assertThat(b.read(1, 0)).isEqualTo("255:" + "x".repeat(255));
            assertThat(b.read(1, 0)).isEqualTo("255:" + "y".repeat(255));
            assertThat(b.read(1, 0)).isEqualTo("2:yy");
        });
    }

    @Test
    void aLargeVariableTakesALargeLine() {
        onSerial(() -> {
            Buffer large = new Buffer(5000);
            send("z".repeat(4000) + "\n");
            b.transfers.read(1, large, 0);
            assertThat(large.text()).isEqualTo("z".repeat(4000));
        });
    }

    @Test
    void aTimeoutEndsABlockAtTheFirstPause() {
        onSerial(() -> {
            assertThat(b.read(1, 50)).isEqualTo("0:");
            assertThat(b.millis()).isZero();
            send("a");
            b.after(40, () -> send("b"));
            b.after(80, () -> send("c"));
            b.after(200, () -> send("late"));
            assertThat(b.read(1, 50)).isEqualTo("3:abc");
            assertThat(b.millis()).isEqualTo(130);
        });
    }

    @Test
    void aFullVariableEndsTheWaitAtOnce() {
        onSerial(() -> {
            send("a");
            b.after(10, () -> send("b".repeat(300)));
            assertThat(b.read(1, 500)).startsWith("256:ab");
            assertThat(b.millis()).isEqualTo(10);
        });
    }

    @Test
    void aPatternAndItsLineMayComeInPieces() {
        onSerial(() -> {
            send("x".repeat(3000) + "<te");
            assertThat(b.read(1, 0, "<temp>")).isEqualTo("0:");
            send("mp>21");
            assertThat(b.read(1, 0, "<temp>")).isEqualTo("0:");
            send(".5\nother\n<temp>9\n");
            assertThat(b.read(1, 0, "<temp>")).isEqualTo("4:21.5");
            assertThat(b.read(1, 0, "<temp>")).isEqualTo("1:9");
            assertThat(b.errorOf(() -> b.transfers.read(1, new Buffer(3), 0, "<temp>")))
                    .isEqualTo(50);
        });
    }

    @Test
    void the2004EditionSkipsEmptyLinesAndMarksAMissedPattern() {
        b = TestDevice.barionet().of2004().build();
        onSerial(() -> {
            send("\r\n\n\rone\r\n\r\n");
            assertThat(b.read(1, 0)).isEqualTo("3:one");
            assertThat(b.read(1, 0)).isEqualTo("0:one");
            assertThat(b.read(1, 0, "tag")).isEqualTo("-1:one");
        });
    }

    @Test
    void aLengthSelectsTextOrBytesOrZeros() {
        onSerial(() -> {
            Buffer data = new Buffer(4);
            data.fill(TestDevice.bytes("a\0bc"), 0, 4);
            b.transfers.write(1, data);
            b.transfers.write(1, data, 6);
            assertThat(b.handles.lastLength(1)).isEqualTo(6);
            b.transfers.write(1, "", 1);
            b.transfers.write(1, "xyz", -2);
            assertThat(TestDevice.string(b.serial1.take())).isEqualTo("a" + "a\0bc\0\0" + "\0" + "xy");
            assertThat(b.errorOf(() -> b.transfers.write(1, data, Integer.MIN_VALUE)))
                    .isEqualTo(4);
        });
    }
}
