package dev.bcl.bepi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Device;
import dev.bcl.Status;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScanCycleTest {
    @Test
    void scansEachMillisecondFromTimeZero() {
        try (Device device = Bepi.device("u32 N|u16 Last", "N=N+1|Last=Tick").build()) {
            assertThat(Bepi.scan(device, 1).getInt("var.Last")).isZero();
            assertThat(Bepi.scan(device, 69_999).get("var.N")).isEqualTo(70_000L);
            assertThat(device.get("var.Last")).isEqualTo(69_999 - 65_536);
        }
    }

    @Test
    void aLongScanTakesNoDeviceTime() {
        try (Device device =
                Bepi.device("u32 N", "for 2000|for 2000|N=N+1|endfor|endfor").build()) {
            assertThat(Bepi.scan(device, 2).get("var.N")).isEqualTo(8_000_000L);
        }
    }

    @Test
    void aBudgetEndsAnEndlessScan() {
        try (Device device = Bepi.device("u32 N", "for 4294967295|for 4294967295|N=N+1|endfor|endfor")
                .budget(1_000_000)
                .build()) {
            assertThat(device.run()).isEqualTo(Status.OUT_OF_BUDGET);
            assertThat(device.getInt("var.N")).isBetween(100_000, 200_000);
        }
    }

    @Test
    void outputsChangeOnlyAfterAScan() {
        List<String> changes = new ArrayList<>();
        try (Device device =
                Bepi.device("", "Output1=1|Output1=0|Output16=Input2").build()) {
            device.watch("io.Outputs", change -> changes.add(change.time().toMillis() + ":" + change.value()));
            Bepi.scan(device, 5000).set("io.Input2", 1);
            device.set("io.Output1", 1);
            device.set("io.Output3", 1);
            assertThat(device.getInt("io.Outputs")).isZero();
            Bepi.scan(device, 10);
            assertThat(changes).containsExactly("5000:32772");
        }
    }

    @Test
    void aWrittenInputHoldsUntilTheNextScan() {
        String main = "Before=Inputs+Analogue8|Input16=1|Analogue8=7|After=Inputs+Analogue8";
        try (Device device = Bepi.device("u16 Before|u16 After", main).build()) {
            device.set("io.Inputs", 5);
            device.set("io.analogue8", 1000);
            assertThat(Bepi.scan(device, 3).getInt("var.Before")).isEqualTo(1005);
            assertThat(device.getInt("var.After")).isEqualTo(32768 + 5 + 7);
            assertThat(device.getInt("io.Inputs")).isEqualTo(5);
        }
    }

    @Test
    void bothSidesWriteTheVirtualBits() {
        try (Device device =
                Bepi.device("", "if Virtual1=1|Virtuals=256+2|Virtual8=9|endif").build()) {
            Bepi.scan(device, 100).set("io.Virtual1", true);
            assertThat(device.getInt("io.Virtuals")).isEqualTo(1);
            assertThat(Bepi.scan(device, 1).getInt("io.Virtuals")).isEqualTo(130);
        }
    }

    @Test
    void tickCountsOnFromWhatIsWritten() {
        try (Device device = Bepi.device("u8 Count", "if Tick>=250|Tick=0|Count=Count+1|endif")
                .build()) {
            assertThat(Bepi.scan(device, 1010).getInt("var.Count")).isEqualTo(4);
            assertThat(device.getInt("io.Tick")).isEqualTo(10);
        }
    }

    @Test
    void theCalendarTurnsOverInTheDevicesZone() {
        String main = "Date=Years*100+Months*100+Days|Time=Hours*100+Minutes*100+Seconds*10+Weekday";
        try (Device device = Bepi.device("u32 Date|u32 Time", main)
                .start(ZonedDateTime.parse("2022-12-31T23:59:58+02:00"))
                .build()) {
            assertThat(Bepi.scan(device, 2000).getInt("var.Date")).isEqualTo(2022_12_31);
            assertThat(device.getInt("var.Time")).isEqualTo(23_59_59_6);
            assertThat(Bepi.scan(device, 1).getInt("var.Date")).isEqualTo(2023_01_01);
            assertThat(device.getInt("var.Time")).isZero();
        }
    }

    @Test
    void aProgramAtRestRunsNothingUntilSomethingChanges() {
        try (Device device = Bepi.device("u8 Left|u16 At", "if Left>0|Left=Left-1|At=Tick|endif")
                .build()) {
            assertThat(device.run()).isEqualTo(Status.IDLE);
            device.runFor(Duration.ofDays(400));
            assertThat(device.tokens()).isLessThan(1000);
            device.set("io.Tick", 0);
            device.set("var.Left", 3);
            assertThat(Bepi.scan(device, 50).getInt("var.At")).isEqualTo(2);
        }
    }

    @Test
    void aWatchedClockIsNotSleptThrough() {
        List<Object> seconds = new ArrayList<>();
        try (Device device = Bepi.device("", "Output1=1").build()) {
            device.watch("io.Seconds", change -> seconds.add(change.value()));
            Bepi.scan(device, 3500);
            assertThat(seconds).containsExactly(1, 2, 3);
        }
    }

    @Test
    void aPowerCutClearsAllButTheInputs() {
        String main = "N=N+1|Last=Tick|if N=20|Output1=1|Virtual1=1|endif|Output2=Input1";
        try (Device device = Bepi.device("u16 N|u16 Last", main).build()) {
            device.set("io.Input1", 1);
            Bepi.scan(device, 50).powerCycle();
            assertThat(Bepi.scan(device, 5).getInt("var.N")).isEqualTo(5);
            assertThat(device.getInt("var.Last")).isEqualTo(4);
            assertThat(device.getInt("io.Outputs")).isEqualTo(2);
            assertThat(device.getInt("io.Virtuals")).isZero();
        }
    }

    @Test
    void scansOnTheRealClock() {
        try (Device device = Bepi.compile("Variables|u8 N|End|Start|N=N+1|if N=20|Output1=1|endif|End")
                .device()
                .build()) {
            device.watch("io.Output1", change -> device.stop());
            assertThat(device.run()).isEqualTo(Status.STOPPED);
            assertThat(device.time()).isGreaterThanOrEqualTo(Duration.ofMillis(19));
        }
    }

    @Test
    void pointsHaveTheRangesOfTheirTypes() {
        try (Device device = Bepi.device("u8 a|u16 A|u32 T[2]", "").build()) {
            device.set("var.T[1]", 4294967295L);
            device.set("var.A", 256);
            assertThat(device.get("var.t(1)")).isEqualTo(4294967295L);
            assertThatThrownBy(() -> device.set("var.a", 256)).hasMessageContaining("from 0 to 255");
            assertThatThrownBy(() -> device.set("var.A", -1)).hasMessageContaining("from 0 to 65535");
            assertThatThrownBy(() -> device.get("var.T(2)")).hasMessageContaining("var.T(0..1)");
            assertThatThrownBy(() -> device.get("var.T[")).hasMessageContaining("var.T(0..1)");
            assertThatThrownBy(() -> device.get("var.Other")).hasMessageContaining("no such variable");
            assertThatThrownBy(() -> device.set("io.Analogue1", 1024)).hasMessageContaining("from 0 to 1023");
            assertThatThrownBy(() -> device.set("io.Hours", 1)).hasMessageContaining("read-only");
            assertThatThrownBy(() -> device.get("io.Input17")).hasMessageContaining("Input1 to Input16");
        }
    }

    @Test
    void aFaultEndsTheProgramBeforeItsOutputsAreApplied() {
        String program = "Variables|u8 I|u8 T[3]|End|Start|Outputs=I|call Fill|End|sub Fill|T[I]=1|I=I+1|subend";
        try (Device device = Bepi.compile(program).device().virtualClock().build()) {
            assertThatThrownBy(device::run)
                    .hasMessage("t.bep:10: error: index 3 is outside T, which runs from 0 to 2\n"
                            + "  in sub Fill, called from t.bep:7");
            assertThat(device.getInt("io.Outputs")).isEqualTo(2);
        }
        try (Device device = Bepi.device("u32 A", "A=4000000000/A").build()) {
            assertThatThrownBy(device::run).hasMessage("t.bep:5: error: division by zero");
        }
    }
}
