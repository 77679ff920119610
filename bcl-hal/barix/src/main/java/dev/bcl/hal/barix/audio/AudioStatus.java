package dev.bcl.hal.barix.audio;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.barix.audio.analog.AudioParameter;
import dev.bcl.hal.barix.audio.analog.Meter;
import dev.bcl.hal.barix.audio.analog.Mixer;
import dev.bcl.runtime.machine.Reporter;

/** What {@code READ handle, variable$, -index} leaves in LASTLEN. */
final class AudioStatus {
    private static final int LAST = 20;

    private AudioStatus() {}

    static int read(AudioStream audio, int index, Reporter reporter) {
        if (index > LAST) {
            reporter.notice("there is no audio status " + index + ", so it reads as 0; use 1 to " + LAST);
            return 0;
        }
        Mixer mixer = audio.mixer;
        AudioPlayer player = audio.player;
        return switch (index) {
            case 1, 2 -> mixer.in.peak(index - 1);
            case 3, 4 -> mixer.out.peak(index - 3);
            case 13, 14 -> Meter.decibels(mixer.in.peak(index - 13));
            case 15, 16 -> Meter.decibels(mixer.out.peak(index - 15));
            case 5 ->
                (player != null
                                ? player.bitRate()
                                : requireNonNull(audio.recorder).bitRate())
                        / 1000;
            case 8 -> mixer.get(AudioParameter.INPUT_MUX);
            default -> player == null ? 0 : ofDecoder(player, index);
        };
    }

    private static int ofDecoder(AudioPlayer player, int index) {
        return switch (index) {
            case 6 -> player.level();
            case 7 -> player.meanLevel();
            case 9 -> player.zeroCount;
            case 10 -> player.jitter.lost;
            case 11 -> player.jitter.duplicated;
            case 12 -> player.jitter.dropped;
            case 17 -> player.playing() ? 1 : 0;
            case 18 -> player.jitter.resyncs;
            case 19 -> player.millis();
            default -> player.meanMillis();
        };
    }
}
