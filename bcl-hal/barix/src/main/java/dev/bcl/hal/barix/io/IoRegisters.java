package dev.bcl.hal.barix.io;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.events.Countdown;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointSpace;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The I/O registers of one device. */
@Library({"bcl", "bcl-2004"})
public final class IoRegisters {
    private static final int TOGGLE = 999;
    private static final long PULSE_UNIT = 100 * Machine.MILLISECOND;
    private static final int NO_SENSOR = 4096;

    private final Machine machine;
    private final IoMap map;
    private final Changes changes;
    private final int last;
    private final int[] values;
    private final @Nullable Countdown[] pulses;

    /** By slot: whether IOCTL can take its fast path, because the register is writable and has never pulsed. */
    private final boolean[] plain;

    private final BitSet refused = new BitSet();

    private @Nullable IntConsumer temperatureListener;
    private @Nullable IntConsumer changeListener;

    public IoRegisters(Machine machine, IoMap map, Changes changes) {
        this.machine = machine;
        this.map = map;
        this.changes = changes;
        last = map.last;
        values = new int[map.slots()];
        pulses = new Countdown[map.slots()];
        plain = new boolean[map.slots()];
        for (int slot = 1; slot < values.length; slot++) {
            values[slot] = map.kind(slot) == RegisterKind.TEMPERATURE ? NO_SENSOR : 0;
            plain[slot] = !map.kind(slot).driven;
        }
    }

    @Builtin(
            name = "IOSTATE",
            effect = Effect.POLLS,
            usage = "IOSTATE(address)",
            summary = "The value of an I/O register.")
    public int state(int address) {
        machine.polled();
        return values[address > 0 && address <= last ? address : slot(address)];
    }

    @Builtin(
            name = "IOCTL",
            effect = Effect.TIMED,
            usage = "IOCTL address, value",
            summary = "Writes an I/O register; an output takes 0, 1, 999 to toggle, or tenths of a second to pulse.")
    public void control(int address, int value) {
        // Kept small, so that the JIT inlines the switching of a bit into the program.
        if ((value == 0 || value == 1) && address > 0 && address <= last && plain[address]) {
            store(address, value);
        } else {
            controlAny(address, value);
        }
    }

    private void controlAny(int address, int value) {
        int slot = slot(address);
        if (!map.kind(slot).driven) {
            write(slot, value);
        } else if (!refused.get(slot)) {
            // Unconfirmed: writing to an input is no error.
            refused.set(slot);
            machine.reporter()
                    .notice("IOCTL does not change the input " + address + "; set io." + address + " instead");
        }
    }

    /** The value at an address. Unlike IOSTATE, this does not count as polling by the program. */
    public int held(int address) {
        return values[slot(address)];
    }

    /** Like {@link #held}, but a temperature is sign-extended. */
    public int signed(int address) {
        return map.kind(slot(address)) == RegisterKind.TEMPERATURE ? (short) held(address) : held(address);
    }

    public boolean has(int address) {
        return map.slot(address) != IoMap.NO_SLOT;
    }

    /** Whether there is a register at an address that IOCTL changes. */
    public boolean writable(int address) {
        return has(address) && !map.kind(slot(address)).driven;
    }

    /** Whether a value from outside fits the register at an address. */
    public boolean accepts(int address, long value) {
        RegisterKind kind = map.kind(slot(address));
        return value >= kind.min && value <= kind.max;
    }

    /** Every address, in order. */
    public IntStream addresses() {
        return IntStream.range(1, values.length).map(map::address);
    }

    /** Adds a listener that gets the address of each register that changes. It must not wait or run program code. */
    public void onChange(IntConsumer listener) {
        changeListener = changeListener == null ? listener : changeListener.andThen(listener);
    }

    /** Sets a register as its hardware does, even one that a program cannot write. */
    public void drive(int address, int value) {
        write(slot(address), value);
    }

    /** Sets the listener that gets the address of each temperature that is written. */
    public void onTemperature(IntConsumer listener) {
        temperatureListener = listener;
    }

    /** The registers as the points {@code io.N}. */
    public PointSpace points() {
        return new IoPoints(this, map);
    }

    /** Whether an output has yet to end its pulse. */
    public boolean pulsing() {
        for (Countdown pulse : pulses) {
            if (pulse != null && pulse.running()) {
                return true;
            }
        }
        return false;
    }

    /** Clears every register that is not an input. */
    public void reset() {
        for (int slot = 1; slot < values.length; slot++) {
            if (!map.kind(slot).driven) {
                write(slot, 0);
            }
        }
    }

    int value(int slot) {
        return values[slot];
    }

    void write(int slot, int value) {
        RegisterKind kind = map.kind(slot);
        int fitted = kind.fit(value);
        if (kind == RegisterKind.OUTPUT) {
            command(slot, fitted);
            return;
        }
        boolean rises = kind == RegisterKind.INPUT && fitted > values[slot];
        store(slot, fitted);
        if (kind == RegisterKind.TEMPERATURE && temperatureListener != null) {
            temperatureListener.accept(map.address(slot));
        }
        int counter = rises ? map.counter(slot) : IoMap.NO_SLOT;
        if (counter != IoMap.NO_SLOT) {
            store(counter, values[counter] + 1);
        }
    }

    private void command(int slot, int value) {
        Countdown pulse = pulses[slot];
        if (value <= 1 || value == TOGGLE) {
            if (pulse != null) {
                pulse.cancel();
            }
            store(slot, value == TOGGLE ? values[slot] ^ 1 : value);
            return;
        }
        if (pulse == null) {
            pulse = new Countdown(machine, () -> store(slot, values[slot] ^ 1));
            pulses[slot] = pulse;
            plain[slot] = false;
        }
        // Unconfirmed: a pulse inverts the output and then restores it. A second pulse meanwhile only moves the end
        // time.
        boolean begins = !pulse.running();
        pulse.endAt(machine.stamp() + value * PULSE_UNIT);
        if (begins) {
            store(slot, values[slot] ^ 1);
        }
    }

    private void store(int slot, int value) {
        if (values[slot] == value) {
            return;
        }
        values[slot] = value;
        machine.progressed();
        if (changeListener != null || changes.wanted()) {
            announce(slot, value);
        }
    }

    private void announce(int slot, int value) {
        if (changeListener != null) {
            changeListener.accept(map.address(slot));
        }
        if (changes.wanted()) {
            changes.announce(IoPoints.name(map.address(slot)), value);
        }
    }

    private int slot(int address) {
        int slot = map.slot(address);
        if (slot == IoMap.NO_SLOT) {
            throw new Fault(
                    BclErrors.IO_ADDRESS, "there is no I/O address " + address + "; this target has " + map.ranges());
        }
        return slot;
    }
}
