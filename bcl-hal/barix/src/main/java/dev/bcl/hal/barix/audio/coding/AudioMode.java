package dev.bcl.hal.barix.audio.coding;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.code.Fault;
import java.util.List;

/** The parameters of {@code AUD:mode,flags,quality,delay,frame duration,SSRC}. */
public record AudioMode(int mode, int flags, int quality, int delay, int frameSamples, int ssrc) {
    private static final int MP3_DECODING = 1;
    private static final int MP3_ENCODING = 2;
    private static final int UNCOMPRESSED = 11;
    private static final int MPEG_PAYLOAD = 14;
    private static final int GENERIC_PAYLOAD = 127;
    private static final int MAX_DUPLEX_RATE = 32_000;

    private static final List<Integer> MP3_RATES = List.of(22_050, 44_100, 24_000, 48_000, 16_000, 32_000);
    private static final List<Integer> RATES =
            List.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);

    /** Unconfirmed: each quality is a constant bit rate. */
    private static final int[] MPEG1_KILOBITS = {56, 64, 80, 96, 112, 128, 160, 192};

    private static final int[] MPEG2_KILOBITS = {32, 40, 48, 56, 64, 80, 96, 112};

    /**
     * Each row: the format bits of the quality, the RTP payload type for big-endian samples, and that for
     * little-endian.
     */
    private static final int[][] PAYLOADS = {
        {0x0008, 0, 0}, {0x0108, 8, 8}, {0x0208, 96, 104},
        {0x000C, 109, 109}, {0x010C, 110, 110}, {0x020C, 111, 112},
        {0x0018, 97, 97}, {0x0118, 98, 98}, {0x0218, 99, 105},
        {0x0020, 100, 100}, {0x0120, 101, 101}, {0x0220, 102, 106},
        {0x022C, 11, GENERIC_PAYLOAD}, {0x122C, 10, 107}, {0x1230, 103, 108}
    };

    /** Parameters that are left out are 0. Unconfirmed: a value that the hardware lacks fails the OPEN without error. */
    public static AudioMode parse(String argument) throws OpenFailure {
        String[] fields = argument.split(",", -1);
        int[] values = new int[6];
        for (int i = 0; i < fields.length; i++) {
            String field = fields[i].strip();
            if (i == values.length || !field.matches(i == values.length - 1 ? "(-?[0-9]{1,10})?" : "[0-9]{0,9}")) {
                throw new Fault(
                        BclErrors.STREAM_TYPE,
                        "\"AUD:" + argument + "\" is malformed; write AUD:mode,flags,quality,delay,frame,SSRC with"
                                + " decimal numbers");
            }
            values[i] = field.isEmpty() ? 0 : (int) Long.parseLong(field);
        }
        AudioMode mode = new AudioMode(values[0], values[1], values[2], values[3], values[4], values[5]);
        mode.check();
        return mode;
    }

    private void check() throws OpenFailure {
        if (!mp3() && mode != UNCOMPRESSED) {
            throw new OpenFailure("there is no audio mode " + mode
                    + "; use 1 to play MP3, 2 to encode it, or 11 for PCM and G.711, which replaces 3, 4, 5 and 9");
        }
        if (mode != MP3_DECODING && rate() == 0) {
            throw new OpenFailure("the audio quality " + quality + " names no sampling rate; use "
                    + (mp3() ? "0 to 5 in its bits 0 to 3" : "8, 11, 12, 16, 22, 24, 32, 44 or 48 in its low byte"));
        }
        if (mode == UNCOMPRESSED && (quality >> 8 & 3) == 3) {
            throw new OpenFailure("the audio format 3 is reserved; use 0 (mu-law), 1 (A-law) or 2 (PCM)");
        }
        if (!plays() && !records()) {
            throw new OpenFailure("the audio quality enables neither the encoder (&H400) nor the decoder (&H800)");
        }
        if (plays() && records() && rate() > MAX_DUPLEX_RATE) {
            throw new OpenFailure("audio goes both ways only up to 32 kHz; lower the rate, or enable one direction");
        }
    }

    public boolean mp3() {
        return mode == MP3_DECODING || mode == MP3_ENCODING;
    }

    public boolean plays() {
        return mode == MP3_DECODING || (mode == UNCOMPRESSED && bit(quality, 11));
    }

    public boolean records() {
        return mode == MP3_ENCODING || (mode == UNCOMPRESSED && bit(quality, 10));
    }

    /** Whether the stream goes in frames, through the jitter buffer. */
    public boolean rtp() {
        return bit(flags, 0);
    }

    /** Whether frames have RTP headers. Unconfirmed: the flag for bare UDP holds for the encoder too. */
    public boolean headers() {
        return rtp() && !bit(flags, 7);
    }

    /** Whether raw playback waits for the delay. */
    public boolean delayed() {
        return bit(flags, 1);
    }

    public boolean delayInBytes() {
        return bit(flags, 2);
    }

    public boolean rebuffers() {
        return mp3() && bit(flags, 4);
    }

    /** The sampling rate that the quality names; 0 for none. */
    public int rate() {
        if (mp3()) {
            return (quality & 15) < MP3_RATES.size() ? MP3_RATES.get(quality & 15) : 0;
        }
        return RATES.stream()
                .filter(rate -> rate / 1000 == (quality & 0xFF))
                .findFirst()
                .orElse(0);
    }

    /** The ticks per second of the RTP time stamp. */
    public int clockRate() {
        return mp3() ? 90_000 : rate();
    }

    public int payloadType() {
        if (mp3()) {
            return MPEG_PAYLOAD;
        }
        for (int[] row : PAYLOADS) {
            if (row[0] == (quality & 0x13FF)) {
                return row[littleEndian() ? 2 : 1];
            }
        }
        return GENERIC_PAYLOAD;
    }

    public Decoding decoding(Mp3Codec codec) {
        return mp3() ? new Mp3Decoding(codec.decoder()) : uncompressed();
    }

    public Encoding encoding(Mp3Codec codec) {
        if (!mp3()) {
            return uncompressed();
        }
        int[] kilobits = rate() < 32_000 ? MPEG2_KILOBITS : MPEG1_KILOBITS;
        return new Mp3Encoding(
                codec,
                new Mp3Codec.Settings(
                        rate(),
                        kilobits[Math.min(quality >> 4 & 15, kilobits.length - 1)],
                        bit(quality, 11),
                        !bit(quality, 9),
                        !bit(quality, 8),
                        !bit(quality, 10),
                        quality >> 12 & 3,
                        bit(quality, 14),
                        !bit(quality, 15)));
    }

    private Uncompressed uncompressed() {
        SampleFormat format = switch (quality >> 8 & 3) {
            case 0 -> SampleFormat.MU_LAW;
            case 1 -> SampleFormat.A_LAW;
            default -> littleEndian() ? SampleFormat.LITTLE_ENDIAN : SampleFormat.BIG_ENDIAN;
        };
        return new Uncompressed(format, rate(), bit(quality, 12) ? 2 : 1, rtp() ? frameSamples : 0);
    }

    private boolean littleEndian() {
        return bit(flags, 5);
    }

    private static boolean bit(int bits, int index) {
        return (bits >> index & 1) != 0;
    }
}
