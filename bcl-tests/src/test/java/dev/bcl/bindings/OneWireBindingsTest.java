package dev.bcl.bindings;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.onewire.SensorFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneWireBindingsTest {
    private static final String SENSOR = "28-000005e2fdc3";

    @TempDir
    Path folder;

    private Path sensor(String bytes, String verdict, int thousandths) throws IOException {
        Path sensor = Files.createDirectories(folder.resolve("w1").resolve(SENSOR));
        String report = bytes + " : crc=57 " + verdict + "\n" + bytes + " t=" + thousandths + "\n";
        Files.move(Files.writeString(folder.resolve("new"), report), sensor.resolve("w1_slave"), ATOMIC_MOVE);
        return sensor;
    }

    @Test
    void aSensorFeedsTheBarionetsRegisterAndIsMissedWhenItGoes() throws IOException {
        Path sensor = sensor("72 01 4b 46 7f ff 0e 10 57", "YES", 23125);
        try (Site site = new Site(folder, Site.IDLE, """
                links: {sensors: {one-wire: w1, poll: 10ms}}
                bindings: {temp.1: {from: sensors, sensor: %s, safe: none}}
                """.formatted(SENSOR))) {
            site.start();
            site.awaitPoint("io.601", "370");
            Files.delete(sensor.resolve("w1_slave"));
            site.awaitMessage("link sensors (" + SENSOR + ") is lost: there is no ");
            site.awaitPoint("io.601", "4096");
            sensor("5e ff 4b 46 7f ff 02 10 57", "YES", -10125);
            site.awaitPoint("temp.1", "-10.125");
            site.awaitMessage("is back");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "72 01 4b 46 7f ff 0e 10 00, NO, 23125, wrong checksum",
        "00 00 00 00 00 00 00 00 00, YES, 0, does not answer",
        "50 05 4b 46 7f ff 0c 10 1c, YES, 85000, lost its power"
    })
    void aFalseReadingIsNoTemperature(String bytes, String verdict, int thousandths, String words) throws IOException {
        Path sensor = sensor(bytes, verdict, thousandths);
        assertThatThrownBy(() -> SensorFile.read(sensor)).hasMessageContaining(words);
    }

    @Test
    void readsATrue85AndTheTemperatureFile() throws IOException {
        assertThat(SensorFile.read(sensor("50 05 4b 46 7f ff 10 10 57", "YES", 85000)))
                .isEqualTo(85);
        assertThat(SensorFile.read(Files.writeString(folder.resolve("temperature"), "-62\n")))
                .isEqualTo(-0.062);
    }
}
