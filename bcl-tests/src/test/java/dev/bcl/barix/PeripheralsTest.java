package dev.bcl.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Status;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeripheralsTest {
    private static final List<String> STREAMS =
            List.of("UDP:", "COM::1", "AUD:1", "C_W:usb:///a", "OWR:", "RDR:", "F_W:log.txt");
    private static final List<String> POINTS =
            List.of("card.1", "temp.1", "rom.1", "io.1001", "display.1", "key.1", "ir.code", "audio.tone");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "barionet, UDP COM RDR F_W, card temp rom",
        "barionet50, UDP COM OWR, temp rom io",
        "audio, UDP COM AUD C_W, display key ir audio",
        "phoenix, UDP COM, ''"
    })
    void eachTargetOffersJustWhatItsHardwareHas(String target, String streams, String points) throws IOException {
        Files.writeString(folder.resolve("log.txt"), "<*>\r\n    ");
        String source = STREAMS.stream()
                .map(name -> "OPEN \"%s\" AS 1\nIF MEDIATYPE(1) THEN SYSLOG \"%.3s\"\nCLOSE 1\n".formatted(name, name))
                .collect(Collectors.joining());
        try (Device device = device(target, source).files(folder).build()) {
            device.run();
            assertThat(String.join(" ", device.output())).isEqualTo(streams);
            assertThat(POINTS.stream()
                            .filter(point -> has(device, point))
                            .map(point -> point.substring(0, point.indexOf('.')))
                            .collect(Collectors.joining(" ")))
                    .isEqualTo(points);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "barionet, card.3, 1, card.1 to card.2",
        "barionet, card.1, 26:16777216, 24 bits for 16777216",
        "barionet, card.1, 26:256:1, 8 bits for 256",
        "barionet, card.1, 128:1, from 1 to 127",
        "barionet, card.1, 44:1:1, facility code only",
        "barionet, card.1, bits:012, as in 26:12345",
        "barionet, temp.1, 126, -55 to 125",
        "barionet, temp.51, 1, temp.1 to temp.50",
        "barionet50, rom.1, 28-01, family code first",
        "audio, display.1, x, not set",
        "audio, display.3, x, display.1 to display.2",
        "audio, key.128, 1, key.0 to key.127",
        "audio, key.1, 2, press",
        "audio, ir.code, '', for a repeat",
        "audio, audio.tone, 30000, from 0 to 20000",
        "audio, audio.volume, 1, audio.out.level"
    })
    void aWrongPointOrValueSaysWhatWouldDo(String target, String point, String value, String hint) {
        try (Device device = device(target, "END").build()) {
            assertThatThrownBy(() -> device.set(point, value)).hasMessageContaining(hint);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "barionet, audio-in, a.wav, has no audio",
        "phoenix, display, 2x16, has no display",
        "audio, display, 16, as in 2x16"
    })
    void anOptionMustFitTheTarget(String target, String option, String value, String reason) {
        assertThatThrownBy(device(target, "END").option(option, value)::build).hasMessageContaining(reason);
    }

    @Test
    void aKeyWakesAWaitingProgramAndAPowerCycleBlanksTheDisplay() {
        try (Device device = device("audio", "1 READ -2,k$,1 WRITE -2,STR$(MIDGET(k$,1,2))+\" \",0 GOTO 1")
                .build()) {
            List<Object> shown = new ArrayList<>();
            device.watch("display.1", change -> shown.add(change.value()));
            assertThat(device.run()).isEqualTo(Status.IDLE);
            device.set("key.4", "press");
            device.run();
            device.powerCycle();
            assertThat(shown).containsExactly("132", "132 4", "");
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void theTableOfTheRemoteControlMayBeSavedInAnyWay(String charset, boolean marked) throws IOException {
        Files.writeString(
                folder.resolve("REMOTE.INI"),
                (marked ? "\uFEFF" : "") + "NE: 01=a\r\nNE: 02=b\rNE: 03",
                Charset.forName(charset));
        try (Device device = device("audio", "READ -3,a$ READ -3,b$ SYSLOG a$+b$")
                .files(folder)
                .build()) {
            device.set("ir.code", "NE: 01");
            device.set("ir.code", "NE: 03");
            device.run();
            assertThat(device.output()).containsExactly("001,NE: 01003,NE: 03");
        }
    }

    private static Device.Builder device(String target, String source) {
        return Bcl.compiler()
                .target(target)
                .compile("test.bas", source)
                .device()
                .virtualClock();
    }

    private static boolean has(Device device, String point) {
        try {
            return device.get(point) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
