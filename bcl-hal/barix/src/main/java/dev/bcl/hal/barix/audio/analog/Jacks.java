package dev.bcl.hal.barix.audio.analog;

import dev.bcl.hal.barix.audio.sound.Resampler;
import dev.bcl.hal.barix.audio.sound.SoundInput;
import dev.bcl.hal.barix.audio.sound.SoundOutput;
import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The input and output of the device, a test tone on the input, and the points {@code audio.*}. */
public final class Jacks implements PointSpace {
    /** Sound moves in blocks of 10 ms. */
    public static final int BLOCKS_A_SECOND = 100;

    /** The frames in a block. */
    public static final int BLOCK = SoundOutput.RATE / BLOCKS_A_SECOND;

    public final Mixer mixer = new Mixer();

    private final @Nullable SoundInput input;
    private final @Nullable SoundOutput output;
    private final Resampler resampler;
    private float tone;
    private float level = -12;
    private double angle;

    /** Null stands for a jack with nothing plugged in. */
    public Jacks(@Nullable SoundInput input, @Nullable SoundOutput output) {
        this.input = input;
        this.output = output;
        resampler = new Resampler(input == null ? SoundOutput.RATE : input.rate(), SoundOutput.RATE);
    }

    public void start() {
        if (input != null) {
            input.start();
        }
        if (output != null) {
            output.start();
        }
    }

    /** Plays a block, and gives the one that was captured meanwhile. */
    public float[] exchange(float[] played) {
        if (input != null) {
            int frames = resampler.needs(BLOCK);
            resampler.put(input.read(frames), 0, frames);
        }
        float[] captured = resampler.take(BLOCK);
        if (tone > 0) {
            addTone(captured);
        }
        mixer.capture(captured);
        mixer.render(played, captured);
        if (output != null) {
            output.write(played);
        }
        return captured;
    }

    public void stop() {
        mixer.in.clear();
        mixer.out.clear();
        if (input != null) {
            input.stop();
        }
        if (output != null) {
            output.stop();
        }
    }

    @Override
    public String prefix() {
        return "audio";
    }

    @Override
    public Point find(String name) {
        String point = "audio." + name.toLowerCase(Locale.ROOT);
        Meter meter = point.startsWith("audio.in.") ? mixer.in : mixer.out;
        return switch (point) {
            case "audio.tone" ->
                new PeripheralPoint(
                        point,
                        false,
                        () -> tone,
                        hertz -> within(point, hertz, 0, 20_000),
                        hertz -> tone = (Float) hertz);
            case "audio.tone.level" ->
                new PeripheralPoint(
                        point, false, () -> level, db -> within(point, db, -96, 0), db -> level = (Float) db);
            case "audio.in.level", "audio.out.level" ->
                PeripheralPoint.output(point, false, () -> Meter.decibels(Math.max(meter.peak(0), meter.peak(1))));
            case "audio.in.pitch", "audio.out.pitch" -> PeripheralPoint.output(point, false, meter::pitch);
            default ->
                throw new PointException("there is no point " + point + "; set audio.tone and audio.tone.level, or"
                        + " read audio.in.level, audio.in.pitch, audio.out.level and audio.out.pitch");
        };
    }

    private static Float within(String point, Object value, int min, int max) {
        float number = Values.real(point, value);
        if (number < min || number > max) {
            throw new PointException(point + " takes a number from " + min + " to " + max + ", not '" + value + "'");
        }
        return number;
    }

    private void addTone(float[] samples) {
        double amplitude = Short.MAX_VALUE * Mixer.factor(level);
        double step = 2 * Math.PI * tone / SoundOutput.RATE;
        // sin(a + step) = 2 cos(step) sin(a) - sin(a - step), which saves a call of sin for each sample.
        double twiceCosine = 2 * StrictMath.cos(step);
        double before = amplitude * StrictMath.sin(angle - step);
        double now = amplitude * StrictMath.sin(angle);
        for (int i = 0; i < samples.length; i += 2) {
            samples[i] += (float) now;
            samples[i + 1] += (float) now;
            double next = twiceCosine * now - before;
            before = now;
            now = next;
        }
        angle = (angle + BLOCK * step) % (2 * Math.PI);
    }
}
