package dev.bcl.barix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bcl.Device;
import dev.bcl.Status;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mp3Test {
    private static final String JUKEBOX = """
            OPEN "AUD:1,6,0,40000" AS 1
            WRITE 1,"20",-12
            OPEN "C_R:usb:///song.mp3" AS 2
            LINK 2,1
            1 DELAY 10
            IF FILEPOS(2)<FILESIZE(2) THEN GOTO 1
            READ 1,s$,-5
            kilobits=LASTLEN(1)
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0x0071, 192", "0x0800, 32", "0x0732, 56", "0x0003, 56", "0x0074, 112", "0x0A55, 128"})
    void whatIsEncodedPlaysWholeThroughALink(int quality, int kilobits) throws IOException {
        try (Device device = jukebox(Sounds.mp3(folder.resolve("state"), quality), JUKEBOX)) {
            device.run();
            assertThat(device.getInt("var.kilobits")).isEqualTo(kilobits);
        }
        Sounds.Track played = Sounds.track(folder.resolve("out.wav"), 1);
        assertThat(played.amplitude(1000)).isCloseTo(0.5, within(0.015));
        assertThat(played.seconds()).isBetween(0.8, 1.05);
    }

    @Test
    void theQualitySetsTheBitsOfTheHeader() throws IOException {
        // The bits for: no CRC, the channel mode, copyright, original, and the emphasis.
        int shown = 0x0001_00CF;
        assertThat(ByteBuffer.wrap(Sounds.mp3(folder.resolve("a"), 0x0001)).getInt() & shown)
                .isEqualTo(0x0048);
        assertThat(ByteBuffer.wrap(Sounds.mp3(folder.resolve("b"), 0xD301)).getInt() & shown)
                .isEqualTo(0x1_0005);
        assertThat(ByteBuffer.wrap(Sounds.mp3(folder.resolve("c"), 0x0801)).getInt() & shown)
                .isEqualTo(0x00C8);
    }

    @Test
    void tagsDamageAndAChangeOfRateDoNotStopThePlayback() throws IOException {
        byte[] clean = Sounds.mp3(folder.resolve("a"), 0x0071);
        byte[] damaged = Sounds.mp3(folder.resolve("b"), 0x0804);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        }
        // The tag holds frames, as a picture in it might seem to.
        ByteBuffer song = ByteBuffer.allocate(10 + 0x20000 + damaged.length + 2 * clean.length);
        song.put("ID3".getBytes(UTF_8))
                .put(new byte[] {3, 0, 0, 0, 8, 0, 0})
                .put(clean)
                .position(10 + 0x20000);
        song.put(clean).put(damaged).put(clean);
        try (Device device = jukebox(song.array(), JUKEBOX)) {
            device.runFor(Duration.ofMillis(2400));
            assertThat(device.getInt("audio.out.pitch")).isEqualTo(1000);
            assertThat(device.getInt("audio.out.level")).isEqualTo(-6);
            assertThat(device.runFor(Duration.ofMillis(600))).isEqualTo(Status.ENDED);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "18, 0"})
    void afterAnUnderrunTheDelayComesAgainOnlyIfAsked(int flags, int playing) throws IOException {
        String source = """
                DIM _Mb$(30000)
                OPEN "C_R:usb:///song.mp3" AS 2
                READ 2,_Mb$
                OPEN "AUD:1,%d,0,500" AS 1
                WRITE 1,_Mb$,11900 GOSUB 9
                WRITE 1,_Mb$,200 GOSUB 9
                DELAY 1000
                WRITE 1,_Mb$,5000 GOSUB 9
                END
                9 READ 1,s$,-17 SYSLOG STR$(LASTLEN(1)) RETURN
                """.formatted(flags);
        try (Device device = jukebox(Sounds.mp3(folder.resolve("state"), 0x0071), source)) {
            device.run();
            assertThat(device.output()).containsExactly("0", "1", Integer.toString(playing));
        }
    }

    @Tag("interop")
    @ParameterizedTest
    @CsvSource({"0x0000, 22050", "0x0471, 44100", "0x0832, 24000", "0x0353, 48000", "0x0C04, 16000", "0xC075, 32000"})
    void mpg123DecodesWhatIsEncoded(int quality, int rate) throws IOException, InterruptedException {
        Path song = Files.write(folder.resolve("song.mp3"), Sounds.mp3(folder.resolve("state"), quality));
        Path wav = folder.resolve("decoded.wav");
        Process decoder = new ProcessBuilder("mpg123", "--no-resync", "-w", wav.toString(), song.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(decoder.getInputStream().readAllBytes(), UTF_8);
        assertThat(decoder.waitFor()).as(said).isZero();
        assertThat(said).doesNotContainIgnoringCase("error").doesNotContain("Note:");
        Sounds.Track decoded = Sounds.track(wav, 0);
        assertThat(decoded.rate()).isEqualTo(rate);
        assertThat(decoded.amplitude(1000)).isCloseTo(0.5, within(0.015));
    }

    private Device jukebox(byte[] song, String source) throws IOException {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        Files.write(disk.resolve("song.mp3"), song);
        return Sounds.device(source)
                .files(disk)
                .option("audio-out", folder.resolve("out.wav").toString())
                .build();
    }
}
