package dev.bcl.hal.barix.audio.host;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.barix.audio.sound.SoundInput;
import dev.bcl.hal.barix.audio.sound.SoundOutput;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.runtime.outside.OutsideException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@code --audio-in} and {@code --audio-out} plug into a device. */
public final class SoundOptions {
    public static final String IN = "audio-in";
    public static final String OUT = "audio-out";
    private static final String CARD = "card";

    private final TargetOptions targetOptions;
    private final boolean virtualClock;

    public SoundOptions(TargetOptions targetOptions, boolean virtualClock) {
        this.targetOptions = targetOptions;
        this.virtualClock = virtualClock;
    }

    /** Null if the option is not given. */
    public @Nullable SoundInput input() {
        return plug(IN, SoundCard.Input::new, WavInput::new);
    }

    /** Null if the option is not given. */
    public @Nullable SoundOutput output() {
        return plug(OUT, SoundCard.Output::new, this::recording);
    }

    private <T> @Nullable T plug(String option, Supplier<T> card, Function<Path, T> file) {
        String value = targetOptions.value(option).orElse(null);
        if (value == null) {
            return null;
        }
        if (value.equals(CARD) && virtualClock) {
            throw targetOptions.wrong(option, value, "the sound card needs the real clock; name a WAV file instead");
        }
        try {
            return value.equals(CARD) ? card.get() : file.apply(targetOptions.path(option, value));
        } catch (OutsideException e) {
            throw targetOptions.wrong(option, value, String.valueOf(e.getMessage()));
        }
    }

    private SoundOutput recording(Path file) {
        // Requiring .wav keeps a mistyped name from overwriting a program.
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".wav") || Files.isDirectory(file)) {
            throw new OutsideException("name a file that ends in .wav, or write " + CARD);
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new OutsideException("there is no folder " + folder);
        }
        String source = targetOptions.value(IN).orElse(CARD);
        try {
            if (!source.equals(CARD) && Files.exists(file) && Files.isSameFile(file, targetOptions.path(IN, source))) {
                throw new OutsideException("that would overwrite the input; name another file");
            }
        } catch (IOException e) {
            throw new OutsideException("cannot tell it from the input: " + e.getMessage(), e);
        }
        return new WavOutput(file);
    }
}
