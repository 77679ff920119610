package dev.bcl.hal.barix.audio;

import dev.bcl.hal.barix.audio.analog.Jacks;
import dev.bcl.hal.barix.audio.analog.Mixer;
import dev.bcl.hal.barix.audio.coding.AudioMode;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.strings.Buffer;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An open audio handle. Every 10 ms a timer plays one block of samples and captures one. */
final class AudioStream implements Stream {
    private static final int MEDIA_TYPE = 17;
    private static final int REFUSED = -1;

    final AudioMode mode;
    final Mixer mixer;
    final @Nullable AudioPlayer player;
    final @Nullable AudioRecorder recorder;

    private final Machine machine;
    private final Jacks jacks;
    private @Nullable Timer timer;
    private long due;
    private @Nullable Tunnel tunnel;
    private BooleanSupplier partnerIsOpen = () -> false;
    private int sent;

    AudioStream(
            Machine machine,
            AudioMode mode,
            Jacks jacks,
            @Nullable AudioPlayer player,
            @Nullable AudioRecorder recorder) {
        this.machine = machine;
        this.mode = mode;
        this.jacks = jacks;
        this.player = player;
        this.recorder = recorder;
        mixer = jacks.mixer;
    }

    void start() {
        jacks.start();
        due = machine.now();
        schedule();
    }

    boolean isOpen() {
        return timer != null;
    }

    /** Replaces the tunnel. The new one ends when its other handle is closed. */
    void link(Tunnel next, BooleanSupplier isPartnerOpen) {
        unlink();
        tunnel = next;
        partnerIsOpen = isPartnerOpen;
    }

    @Override
    public int mediaType() {
        return MEDIA_TYPE;
    }

    @Override
    public int size() {
        return player == null ? 0 : player.free();
    }

    @Override
    public int read(Buffer into, int size, String pattern) {
        if (size < 0 && size != BINARY) {
            return AudioStatus.read(this, -size, machine.reporter());
        }
        byte[] data = null;
        if (recorder != null && tunnel == null) {
            int max = size > 0 ? Math.min(size, into.capacity()) : into.capacity();
            data = mode.rtp() ? recorder.packet(0) : recorder.raw(size > 0 ? max : 1, max);
        }
        return data == null || data.length == 0
                ? StreamReader.nothing(into, BINARY)
                : Payload.deliver(machine, "frame of audio", data, into);
    }

    @Override
    public int write(Buffer data, int length) {
        if (length < 0) {
            setParameter(-length, data.text());
            return 0;
        }
        int count = Payload.count(data, length);
        if (player == null) {
            machine.reporter().notice("this audio handle only encodes; what is written to it is lost");
            return count == 0 ? 0 : REFUSED;
        }
        if (count == 0) {
            player.flush();
            return 0;
        }
        byte[] bytes = Arrays.copyOf(data.bytes(), count);
        if (!mode.rtp()) {
            return writeRaw(player, bytes);
        }
        RtpPacket frame = player.unpack(bytes);
        if (frame == null) {
            return REFUSED;
        }
        player.offer(frame, machine.now());
        return count;
    }

    @Override
    public void seek(int position) {
        if (recorder != null) {
            recorder.flush();
        }
    }

    @Override
    public void playOut() {
        AudioPlayer playing = player;
        if (playing != null) {
            unlink();
            playing.startNow(machine.now());
            machine.waitFor(() -> playing.starved() || !playing.playing(), Machine.FOREVER, false);
            // One more block lets the end of the sound out of the resampler.
            machine.waitFor(() -> false, due, false);
        }
    }

    @Override
    public void close() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        unlink();
        jacks.stop();
    }

    private int writeRaw(AudioPlayer to, byte[] bytes) {
        sent = to.put(bytes, 0, bytes.length);
        if (sent < bytes.length) {
            machine.waitFor(
                    () -> {
                        sent += to.put(bytes, sent, bytes.length - sent);
                        return sent == bytes.length;
                    },
                    Machine.FOREVER,
                    false);
        }
        return sent;
    }

    private void setParameter(int index, String text) {
        if (!text.strip().matches("[-+]?[0-9]{1,9}")) {
            machine.reporter()
                    .notice("the audio parameter " + index + " keeps its value, as it takes a decimal number; to write"
                            + " sound, give a positive length");
        } else if (!mixer.set(index, Integer.parseInt(text.strip()))) {
            machine.reporter().notice("this hardware has no audio parameter " + index + ", and ignores it");
        }
    }

    private void schedule() {
        due += AudioMedium.TICK;
        timer = machine.at(due, this::tick);
    }

    private void tick() {
        long now = due;
        schedule();
        if (!partnerIsOpen.getAsBoolean()) {
            unlink();
        }
        if (tunnel != null) {
            tunnel.feed();
        }
        float[] captured = jacks.exchange(player == null ? new float[2 * Jacks.BLOCK] : player.play(now));
        if (recorder != null) {
            recorder.capture(captured);
        }
        if (tunnel != null) {
            tunnel.deliver();
        }
    }

    private void unlink() {
        if (tunnel != null) {
            tunnel.end();
            tunnel = null;
        }
    }
}
