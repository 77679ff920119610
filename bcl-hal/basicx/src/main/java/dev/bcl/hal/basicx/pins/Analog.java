package dev.bcl.hal.basicx.pins;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.INTEGER;
import static dev.bcl.base.program.ScalarType.LONG;
import static dev.bcl.base.program.ScalarType.SINGLE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.eeprom.Eeproms;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.MemoryCalls;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
import java.util.List;

/** Voltages: the ADC's inputs, and what the pulse trains of the DAC calls would charge a capacitor to. */
@Library("basicx")
public final class Analog {
    public static final int FULL_SCALE = 1023;

    private static final int DAC_SCALE = 255;
    private static final long DAC_TIME = 200_000;

    private final Machine machine;
    private final Pins pins;
    private final Timeline timeline;
    private final Eeproms eeproms;
    private final Ram ram;
    private final Changes changes;
    private final List<Integer> analogPins;
    private final int[] inputs = new int[Byte.SIZE];
    private final int[] outputs = new int[Pinout.PORTS * Byte.SIZE];

    public Analog(Machine machine, Pins pins, Timeline timeline, Eeproms eeproms, Ram ram, Changes changes) {
        this.ram = ram;
        this.machine = machine;
        this.pins = pins;
        this.timeline = timeline;
        this.eeproms = eeproms;
        this.changes = changes;
        analogPins = pins.pinout().analogPins();
    }

    int channel(int channel) {
        return inputs[channel];
    }

    public int input(int pin) {
        if (!analogPins.contains(pin)) {
            throw new Fault(
                    -1, "pin " + pin + " is out of range for the ADC, which reads pins " + Pinout.ranges(analogPins));
        }
        return inputs[pins.bit(pin)];
    }

    public void setInput(int pin, int value) {
        set(inputs, "adc.", pin, value);
    }

    public int output(int pin) {
        return outputs[pins.bit(pin)];
    }

    private void set(int[] values, String space, int pin, int value) {
        if (values[pins.bit(pin)] != value) {
            values[pins.bit(pin)] = value;
            machine.progressed();
            if (changes.wanted()) {
                changes.announce(space + pin, value);
            }
        }
    }

    @Builtin(name = "GetADC", effect = Effect.POLLS, needs = "ADC", summary = "The voltage at a pin, from 0 to 1023.")
    @Returns(INTEGER)
    public int get(@ByVal(BYTE) int pin) {
        machine.polled();
        return input(pin);
    }

    @Builtin(name = "GetADC", effect = Effect.BLOCKS, needs = "ADC", summary = "The same from 0.0 to 1.0.")
    @Sub
    public void get(@ByVal(BYTE) int pin, @ByRef(SINGLE) int fraction) {
        ram.putReal(fraction, (float) get(pin) / FULL_SCALE);
    }

    @Builtin(
            name = "DACpin",
            effect = Effect.BLOCKS,
            summary = "Charges a pin to a voltage from 0 to 255, and leaves it an input.")
    @Sub
    public void dacPin(@ByVal(BYTE) int pin, @ByVal(BYTE) int value, @ByRef(BYTE) int counter) {
        pins.put(pin, Pins.TRISTATE);
        set(outputs, "dac.", pin, value & DAC_SCALE);
        timeline.waitUntil(machine.now() + DAC_TIME);
    }

    @Builtin(name = "PutDAC", effect = Effect.BLOCKS, summary = "The same from 0.0 to 1.0.")
    @Sub
    public void putDac(@ByVal(BYTE) int pin, @ByVal(SINGLE) float fraction, @ByRef(BYTE) int counter) {
        dacPin(pin, Math.round(Math.max(0, Math.min(1, fraction)) * DAC_SCALE), counter);
    }

    @Builtin(
            name = "PlaySound",
            effect = Effect.BLOCKS,
            summary = "Plays samples from the program's EEPROM as voltages at a pin.")
    @Sub
    public void playSound(
            @ByVal(BYTE) int pin,
            @ByVal(LONG) int address,
            @ByVal(LONG) int length,
            @ByVal(LONG) int hertz,
            @ByVal(LONG) int repeats) {
        byte[] samples = eeproms.program().read(address, MemoryCalls.count(length));
        long period = Machine.SECOND / Ranges.check("the sample rate", hertz, 1, 0xFFFF);
        long time = machine.now();
        pins.put(pin, Pins.TRISTATE);
        for (int i = Ranges.check("the number of repeats", repeats, 0, 0xFFFF); i > 0; i--) {
            for (byte sample : samples) {
                timeline.at(time, () -> set(outputs, "dac.", pin, sample & DAC_SCALE));
                time += period;
            }
        }
        timeline.waitUntil(time);
    }
}
