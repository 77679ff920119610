package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.barix.serial.SerialTerminal;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.outside.SerialSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialTest {
    private static SerialSettings settings(int baud, String parity, int data, int stop, String flow) {
        return new SerialSettings(
                baud, SerialSettings.Parity.valueOf(parity), data, stop, SerialSettings.Flow.valueOf(flow));
    }

    @Test
    void aBarionetTakesItsSettingsFromSetup() {
        TestDevice b = TestDevice.barionet().build();
        b.set("setup.32", 1);
        b.set("setup.33", 0xF8);
        b.run(() -> {
            b.handles.open("COM:nonsense:1", 1);
            b.handles.open("COM:300,N,8,1,NON:2", 2);
        });
        assertThat(b.serial1.settings()).contains(settings(9600, "NONE", 8, 1, "NONE"));
        assertThat(b.serial2.settings()).contains(settings(19_200, "EVEN", 7, 2, "RS485"));
    }

    @Test
    void anAudioDeviceTakesThemFromOpen() {
        TestDevice b = TestDevice.audio().build();
        b.run(() -> {
            b.handles.open("COM:76800,o,7,2,HDW:1", 1);
            b.handles.open("COM::2", 2);
        });
        assertThat(b.serial1.settings()).contains(settings(76_800, "ODD", 7, 2, "RTS_CTS"));
        assertThat(b.serial2.settings()).contains(settings(9600, "NONE", 8, 1, "RS485"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "COM:9600,N,8,1,NON:3|37",
                "COM:9600,N,8,1,NON|37",
                "COM:9601,N,8,1,NON:1|38",
                "COM:9600,M,8,1,NON:1|39",
                "COM:9600,N,9,1,NON:1|40",
                "COM:9600,N,8,3,NON:1|41",
                "COM:9600,N,8,1,ANY:1|42"
            })
    void eachWrongSettingHasItsNumber(String name, int number) {
        TestDevice b = TestDevice.audio().build();
        b.run(() -> assertThat(b.errorOf(() -> b.handles.open(name, 1))).isEqualTo(number));
    }

    @Test
    void aPortOpensOnceAndOnlyIfTheTargetHasIt() {
        TestDevice b = new TestDevice.Builder(new Phoenix()).build();
        b.run(() -> {
            b.handles.open("COM::1", 1);
            assertThat(b.errorOf(() -> b.handles.open("COM::1", 2))).isEqualTo(34);
            b.handles.open("COM::2", 2);
            assertThat(b.handles.mediaType(2)).isZero();
        });
        assertThat(b.reported()).contains("phoenix has no second serial port");
    }

    @Test
    void inkeyAndInputUsePortOne() {
        TestDevice b = TestDevice.barionet().build();
        SerialTerminal terminal = b.library(SerialTerminal.class);
        b.run(() -> {
            assertThat(terminal.inkey()).isEmpty();
            b.serial1.send(TestDevice.bytes("a\0b"));
            assertThat(terminal.inkey()).isEqualTo("ab");
            b.handles.open("COM::1", 1);
            b.after(500, () -> b.serial1.send(TestDevice.bytes("Ada\r\n")));
            assertThat(terminal.input("Name?")).isEqualTo("Ada");
            assertThat(b.millis()).isEqualTo(500);
        });
        assertThat(TestDevice.string(b.serial1.take())).isEqualTo("Name?");
    }

    @Test
    void inputFromAnUnwiredPortEndsTheProgram() {
        TestDevice b = TestDevice.barionet().unwired().build();
        assertThatThrownBy(() -> b.run(() -> b.library(SerialTerminal.class).input("?")))
                .isInstanceOfSatisfying(
                        Halt.class, halt -> assertThat(halt.reason()).isEqualTo(Halt.Reason.END));
        assertThat(b.reported()).contains("--serial 1=");
    }
}
