package dev.bcl.runtime.bepi;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.points.Changes;
import java.util.Arrays;

/**
 * The inputs, outputs and virtual bits, each as the program sees it and as the outside does. The two views are
 * synchronized between scans. Bit 0 is Input1, Output1 or Virtual1.
 */
@Library("bepi")
public final class IoImage {
    /** The registers whose bits have names of their own. */
    public enum Bank {
        INPUT("Input", 16),
        OUTPUT("Output", 16),
        VIRTUAL("Virtual", 8);

        private final String stem;
        private final int bits;

        Bank(String stem, int bits) {
            this.stem = stem;
            this.bits = bits;
        }

        public int bits() {
            return bits;
        }

        public String point() {
            return "io." + stem + "s";
        }

        public String point(int bit) {
            return "io." + stem + (bit + 1);
        }
    }

    public static final int ANALOGUES = 8;

    private final Changes changes;
    private final int[] analogues = new int[ANALOGUES];
    private final int[] wiredAnalogues = new int[ANALOGUES];
    private int inputs;
    private int outputs;
    private int virtuals;
    private int wiredInputs;
    private int wiredOutputs;
    private int shownVirtuals;

    /** Whether the program's inputs may differ from the wired ones. */
    private boolean stale;

    public IoImage(Changes changes) {
        this.changes = changes;
    }

    public static String analoguePoint(int channel) {
        return "io.Analogue" + (channel + 1);
    }

    @Builtin(name = ".INPUTS", effect = Effect.POLLS, safe = true)
    public int inputs() {
        return inputs;
    }

    @Builtin(name = ".INPUT", effect = Effect.POLLS, safe = true)
    public int input(int bit) {
        return inputs >>> bit & 1;
    }

    @Builtin(name = ".SET_INPUTS", effect = Effect.TIMED, safe = true)
    public void setInputs(int value) {
        inputs = value;
        stale = true;
    }

    @Builtin(name = ".SET_INPUT", effect = Effect.TIMED, safe = true)
    public void setInput(int bit, int value) {
        setInputs(with(inputs, bit, value));
    }

    @Builtin(name = ".OUTPUTS", effect = Effect.POLLS, safe = true)
    public int outputs() {
        return outputs;
    }

    @Builtin(name = ".OUTPUT", effect = Effect.POLLS, safe = true)
    public int output(int bit) {
        return outputs >>> bit & 1;
    }

    @Builtin(name = ".SET_OUTPUTS", effect = Effect.TIMED, safe = true)
    public void setOutputs(int value) {
        outputs = value;
    }

    @Builtin(name = ".SET_OUTPUT", effect = Effect.TIMED, safe = true)
    public void setOutput(int bit, int value) {
        outputs = with(outputs, bit, value);
    }

    @Builtin(name = ".VIRTUALS", effect = Effect.POLLS, safe = true)
    public int virtuals() {
        return virtuals;
    }

    @Builtin(name = ".VIRTUAL", effect = Effect.POLLS, safe = true)
    public int virtual(int bit) {
        return virtuals >>> bit & 1;
    }

    @Builtin(name = ".SET_VIRTUALS", effect = Effect.TIMED, safe = true)
    public void setVirtuals(int value) {
        virtuals = value;
    }

    @Builtin(name = ".SET_VIRTUAL", effect = Effect.TIMED, safe = true)
    public void setVirtual(int bit, int value) {
        virtuals = with(virtuals, bit, value);
    }

    @Builtin(name = ".ANALOGUE", effect = Effect.POLLS, safe = true)
    public int analogue(int channel) {
        return analogues[channel];
    }

    @Builtin(name = ".SET_ANALOGUE", effect = Effect.TIMED, safe = true)
    public void setAnalogue(int channel, int value) {
        analogues[channel] = value;
        stale = true;
    }

    /** Any value but 0 makes a bit active. */
    private static int with(int word, int bit, int value) {
        return value == 0 ? word & ~(1 << bit) : word | 1 << bit;
    }

    /** A bank as the outside sees it. */
    public int shown(Bank bank) {
        return switch (bank) {
            case INPUT -> wiredInputs;
            case OUTPUT -> wiredOutputs;
            case VIRTUAL -> shownVirtuals;
        };
    }

    /** Changes the bits of a mask from outside. Outputs reach their terminals only after the next scan. */
    public void drive(Bank bank, int mask, int bits) {
        int before = shown(bank);
        switch (bank) {
            case INPUT -> {
                wiredInputs = (before & ~mask) | bits;
                stale = true;
            }
            case OUTPUT -> outputs = (outputs & ~mask) | bits;
            case VIRTUAL -> {
                shownVirtuals = (before & ~mask) | bits;
                virtuals = (virtuals & ~mask) | bits;
            }
        }
        announce(bank, before);
    }

    public int shownAnalogue(int channel) {
        return wiredAnalogues[channel];
    }

    public void driveAnalogue(int channel, int value) {
        if (wiredAnalogues[channel] != value) {
            wiredAnalogues[channel] = value;
            stale = true;
            changes.announce(analoguePoint(channel), value);
        }
    }

    /** Returns to the state at power-on, in which the inputs are still driven. */
    public void reset() {
        outputs = 0;
        virtuals = 0;
        stale = true;
        apply();
    }

    /** Before a scan: copies the wired inputs to those that the program sees. */
    void sample() {
        if (stale) {
            stale = false;
            inputs = wiredInputs;
            System.arraycopy(wiredAnalogues, 0, analogues, 0, ANALOGUES);
        }
    }

    /** After a scan: publishes the program's outputs and virtual bits. */
    void apply() {
        if (outputs != wiredOutputs) {
            int before = wiredOutputs;
            wiredOutputs = outputs;
            announce(Bank.OUTPUT, before);
        }
        if (virtuals != shownVirtuals) {
            int before = shownVirtuals;
            shownVirtuals = virtuals;
            announce(Bank.VIRTUAL, before);
        }
    }

    /** Every value here that the next scan depends on, for the idle check. */
    int[] snapshot() {
        int[] all = Arrays.copyOf(wiredAnalogues, ANALOGUES + 4);
        all[ANALOGUES] = wiredInputs;
        all[ANALOGUES + 1] = outputs;
        all[ANALOGUES + 2] = wiredOutputs;
        all[ANALOGUES + 3] = virtuals;
        return all;
    }

    private void announce(Bank bank, int before) {
        int after = shown(bank);
        if (after == before || !changes.wanted()) {
            return;
        }
        for (int changed = before ^ after; changed != 0; changed &= changed - 1) {
            int bit = Integer.numberOfTrailingZeros(changed);
            changes.announce(bank.point(bit), after >>> bit & 1);
        }
        changes.announce(bank.point(), after);
    }
}
