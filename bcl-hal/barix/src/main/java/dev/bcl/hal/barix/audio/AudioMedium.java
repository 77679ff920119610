package dev.bcl.hal.barix.audio;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.hal.barix.audio.analog.Jacks;
import dev.bcl.hal.barix.audio.coding.AudioMode;
import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.OutsideException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code AUD:}: the one codec of a device. Unconfirmed: its parameters last from one OPEN to the next. */
public final class AudioMedium implements Medium {
    /** The duration of one block of samples, 10 ms. */
    static final long TICK = Machine.SECOND / Jacks.BLOCKS_A_SECOND;

    private final Machine machine;
    private final Jacks jacks;
    private final Mp3Codec codec;
    private @Nullable AudioStream current;

    public AudioMedium(Machine machine, Jacks jacks, Mp3Codec codec) {
        this.machine = machine;
        this.jacks = jacks;
        this.codec = codec;
    }

    @Override
    public List<String> schemes() {
        return List.of("AUD");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        if (current != null && current.isOpen()) {
            throw new Fault(BclErrors.ALREADY_OPEN, "audio is open on another handle; CLOSE that first");
        }
        AudioMode mode = AudioMode.parse(argument);
        AudioStream stream = new AudioStream(
                machine,
                mode,
                jacks,
                mode.plays() ? new AudioPlayer(mode, mode.decoding(codec)) : null,
                mode.records() ? new AudioRecorder(mode, mode.encoding(codec)) : null);
        try {
            stream.start();
        } catch (OutsideException e) {
            stream.close();
            throw e;
        }
        current = stream;
        return stream;
    }
}
