package dev.bcl.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bcl.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalogTest {
    /** Listens to its own input at full volume. */
    private static final String MONITOR = """
            OPEN "AUD:11,0,2056" AS 1
            WRITE 1,"2",-2 WRITE 1,"20",-12 WRITE 1,"64",-13
            %s
            DELAY 600
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "'', 1000, 0.5, 0",
        "2=0, 1000, 0.354, 0",
        "4=0, 1000, 0.5, 0.5",
        "3=2 1=2, 1000, 0.706, 0.706",
        "3=2 14=0, 1000, 0, 0",
        "3=4 2=15 4=0, 1000, 0.5, 0",
        "5=1, 1000, 0.25, 0.25",
        "5=2, 1000, 0.25, 0.25",
        "4=0 8=5, 1000, 0.25, 0.5",
        "12=10, 1000, 0.25, 0",
        "12=10 6=-6, 1000, 0.125, 0",
        "11=1 12=-20, 1000, 0.05, 0",
        "11=1 12=40, 1000, 0.5, 0",
        "11=1 12=-127, 1000, 0, 0",
        "13=32, 1000, 0.25, 0",
        "10=-4 22=150, 20, 0.256, 0",
        "10=-4, 5000, 0.5, 0",
        "9=-4 21=1000, 15000, 0.251, 0",
        "7=6, 20, 0.7, 0"
    })
    void parametersShapeTheSound(String parameters, int hertz, double left, double right) throws IOException {
        Sounds.writeTone(folder.resolve("in.wav"), new AudioFormat(48_000, 16, 2, true, false), hertz);
        Path out = monitor(parameters.replaceAll("(\\d+)=(\\S+)", "WRITE 1,\"$2\",-$1"), "out.wav");
        assertThat(Sounds.track(out, 0).amplitude(hertz)).isCloseTo(left, within(0.005));
        assertThat(Sounds.track(out, 1).amplitude(hertz)).isCloseTo(right, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "PCM_SIGNED, 44100, 16, 1", "PCM_UNSIGNED, 11025, 8, 1", "PCM_SIGNED, 96000, 24, 6",
        "PCM_FLOAT, 22050, 32, 2", "ULAW, 8000, 8, 1", "ALAW, 8000, 8, 1"
    })
    void anyUsualWavFileIsTheSameSound(String encoding, int rate, int bits, int channels) throws IOException {
        AudioFormat format = new AudioFormat(
                new AudioFormat.Encoding(encoding), rate, bits, channels, bits / 8 * channels, rate, false);
        Sounds.writeTone(folder.resolve("in.wav"), format, 440);
        assertThat(Sounds.track(monitor("", "out.wav"), 0).amplitude(440)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void filesGoOnAcrossACloseAndEachRunIsTheSame() throws IOException {
        Sounds.writeTone(folder.resolve("in.wav"), new AudioFormat(44_100, 16, 1, true, false), 440);
        String reopen = "DELAY 300 CLOSE 1 DELAY 5000 OPEN \"AUD:11,0,2056\" AS 1";
        Path first = monitor(reopen, "first.wav");
        Sounds.Track track = Sounds.track(first, 0);
        assertThat(track.seconds()).isCloseTo(0.9, within(0.015));
        assertThat(track.amplitude(440)).isCloseTo(0.5, within(0.005));
        assertThat(track.samples().subList(25_000, 40_000)).containsOnly((short) 0);
        assertThat(monitor(reopen, "second.wav")).hasSameBinaryContentAs(first);
    }

    @ParameterizedTest
    @CsvSource({
        "audio-in, missing.wav, there is no file",
        "audio-in, notes.wav, is not a WAV file",
        "audio-in, unfinished.wav, holds no sound",
        "audio-out, program.bas, ends in .wav",
        "audio-out, nowhere/out.wav, there is no folder",
        "audio-out, in.wav, would overwrite the input"
    })
    void aWrongFileIsRefusedBeforeTheRun(String option, String file, String reason) throws IOException {
        Sounds.writeTone(folder.resolve("in.wav"), new AudioFormat(8000, 16, 1, true, false), 440);
        byte[] unfinished = Files.readAllBytes(folder.resolve("in.wav"));
        Arrays.fill(unfinished, 40, 44, (byte) 0);
        Files.write(folder.resolve("unfinished.wav"), unfinished);
        Files.writeString(folder.resolve("notes.wav"), "no sound");
        Device.Builder device = Sounds.device("END")
                .option("audio-in", folder.resolve("in.wav").toString())
                .option(option, folder.resolve(file).toString());
        assertThatThrownBy(device::build).hasMessageContaining("--" + option).hasMessageContaining(reason);
    }

    @Test
    void theSoundCardNeedsTheRealClock() {
        assertThatThrownBy(Sounds.device("END").option("audio-out", "card")::build)
                .hasMessageContaining("real clock");
    }

    private Path monitor(String statements, String name) {
        try (Device device = Sounds.device(MONITOR.formatted(statements))
                .option("audio-in", folder.resolve("in.wav").toString())
                .option("audio-out", folder.resolve(name).toString())
                .build()) {
            device.run();
            assertThat(device.messages()).isEmpty();
        }
        return folder.resolve(name);
    }
}
