package dev.bcl.hal.basicx.pins;

import static dev.bcl.base.program.ScalarType.BYTE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The state that the pins and the port registers share, as bit masks with one bit for each pin. An output's level is
 * its PORT bit. An input's level is what the outside drives, or else its pull-up.
 */
@Library("basicx")
public final class Pins {
    static final int LOW = 0;
    static final int HIGH = 1;
    public static final int TRISTATE = 2;
    static final int PULL_UP = 3;

    /** Is called for each change of a pin's level. */
    interface Listener {
        void changed(int pin, int level);
    }

    private final Machine machine;
    private final Pinout pinout;
    private final Changes changes;
    private final int[] bitOf = new int[256];
    private final int[] pinOf = new int[Pinout.PORTS * Byte.SIZE];
    private final List<Listener> listeners = new ArrayList<>();
    private long outputs;
    private long latches;
    private long driven;
    private long drivenLevels;
    private long levels;

    public Pins(Machine machine, Pinout pinout, Changes changes) {
        this.machine = machine;
        this.pinout = pinout;
        this.changes = changes;
        Arrays.fill(bitOf, -1);
        for (Map.Entry<Integer, Integer> pin : pinout.bits().entrySet()) {
            bitOf[pin.getKey()] = pin.getValue();
            pinOf[pin.getValue()] = pin.getKey();
        }
    }

    public Pinout pinout() {
        return pinout;
    }

    /** Makes every pin an input. What the outside drives stays. */
    public void reset() {
        outputs = 0;
        latches = 0;
        updateLevels();
    }

    int bit(int pin) {
        if (pin < 0 || pin >= bitOf.length || bitOf[pin] < 0) {
            throw new Fault(
                    -1,
                    "pin " + pin + " is out of range; the chip's I/O pins are "
                            + Pinout.ranges(pinout.bits().keySet()));
        }
        return bitOf[pin];
    }

    public boolean isOutput(int pin) {
        return (outputs >> bit(pin) & 1) != 0;
    }

    public int level(int pin) {
        return (int) (levels >> bit(pin)) & 1;
    }

    @Builtin(name = "GetPin", effect = Effect.POLLS, summary = "The level of a pin, 0 or 1.")
    @Returns(BYTE)
    public int get(@ByVal(BYTE) int pin) {
        machine.polled();
        return level(pin);
    }

    @Builtin(
            name = "PutPin",
            effect = Effect.TIMED,
            summary = "Sets a pin to bxOutputLow, bxOutputHigh, bxInputTristate or bxInputPullup.")
    @Sub
    public void put(@ByVal(BYTE) int pin, @ByVal(BYTE) int state) {
        long mask = 1L << bit(pin);
        outputs = with(outputs, mask, Ranges.check("the pin's state", state, LOW, PULL_UP) <= HIGH ? mask : 0);
        latches = with(latches, mask, (state & 1) == 0 ? 0 : mask);
        updateLevels();
    }

    /** Makes an output an input. An input keeps its pull-up. */
    void release(int pin) {
        if ((outputs >> bit(pin) & 1) != 0) {
            put(pin, TRISTATE);
        }
    }

    /** The outside drives a pin low or high, or with {@link #TRISTATE} lets go of it. */
    public void drive(int pin, int state) {
        long mask = 1L << bit(pin);
        driven = with(driven, mask, state == TRISTATE ? 0 : mask);
        drivenLevels = with(drivenLevels, mask, state == HIGH ? mask : 0);
        updateLevels();
    }

    /** A port register by the second letter of its name: DDR, PORT or PIN. */
    int register(char second, int port) {
        return (int) ((second == 'D' ? outputs : second == 'O' ? latches : levels) >> (port * Byte.SIZE)) & 0xFF;
    }

    /** Sets DDR, PORT or PIN. Setting PIN drives all eight pins from outside. */
    void setRegister(char second, int port, int value) {
        long mask = 0xFFL << (port * Byte.SIZE);
        long bits = (long) value << (port * Byte.SIZE);
        if (second == 'D') {
            outputs = with(outputs, mask, bits);
        } else if (second == 'O') {
            latches = with(latches, mask, bits);
        } else {
            driven |= mask;
            drivenLevels = with(drivenLevels, mask, bits);
        }
        updateLevels();
    }

    private static long with(long word, long mask, long bits) {
        return (word & ~mask) | (bits & mask);
    }

    void listen(Listener listener) {
        listeners.add(listener);
    }

    void forget(Listener listener) {
        listeners.remove(listener);
    }

    /** Whether a trace, a watcher or a listener would see a change of level. */
    boolean isWatched() {
        return changes.wanted() || !listeners.isEmpty();
    }

    private void updateLevels() {
        long now = with(latches, driven & ~outputs, drivenLevels);
        long changed = now ^ levels;
        levels = now;
        for (; changed != 0; changed &= changed - 1) {
            int bit = Long.numberOfTrailingZeros(changed);
            machine.progressed();
            if (pinOf[bit] != 0) {
                announce(pinOf[bit], (int) (now >> bit) & 1);
            }
        }
    }

    private void announce(int pin, int level) {
        if (changes.wanted()) {
            changes.announce("pin." + pin, level);
        }
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).changed(pin, level);
        }
    }
}
