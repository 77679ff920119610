package dev.bcl.hal.barix.audio.sound;

import org.jspecify.annotations.Nullable;

/**
 * The first four bytes of a layer III frame of MPEG 1, 2 or 2.5.
 *
 * @param frames the samples that it holds for each channel
 * @param length its size in bytes, with the header
 */
public record Mp3Header(int rate, int kilobits, boolean mono, int frames, int length) {
    public static final int SIZE = 4;

    private static final int[] RATES = {44_100, 48_000, 32_000};
    private static final int[] MPEG1_KILOBITS = {32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320};
    private static final int[] MPEG2_KILOBITS = {8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160};

    /** Null if these bits, the first byte highest, are no such header. */
    public static @Nullable Mp3Header of(int bits) {
        int version = bits >> 19 & 3;
        int speed = bits >> 12 & 15;
        int rateCode = bits >> 10 & 3;
        if ((bits & 0xFFE6_0000) != 0xFFE2_0000 || version == 1 || speed == 0 || speed == 15 || rateCode == 3) {
            return null;
        }
        boolean mpeg1 = version == 3;
        int rate = RATES[rateCode] / (mpeg1 ? 1 : version == 2 ? 2 : 4);
        int kilobits = (mpeg1 ? MPEG1_KILOBITS : MPEG2_KILOBITS)[speed - 1];
        int frames = mpeg1 ? 1152 : 576;
        return new Mp3Header(
                rate, kilobits, (bits >> 6 & 3) == 3, frames, frames * 125 * kilobits / rate + (bits >> 9 & 1));
    }

    /** Whether a frame can belong to the same stream. */
    public boolean matches(@Nullable Mp3Header other) {
        return other != null && other.rate == rate && other.mono == mono;
    }
}
