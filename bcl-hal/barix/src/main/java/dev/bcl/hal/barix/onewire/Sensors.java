package dev.bcl.hal.barix.onewire;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.List;

/**
 * The devices on the 1-wire bus, in 50 slots. Their state is kept in the registers 601 to 700, so that {@code temp.1}
 * and {@code io.601} always agree.
 */
public final class Sensors {
    public static final int SLOTS = 50;
    static final int DS18B20 = 0x28;

    private static final int TEMPERATURES = 601;
    private static final int IDS = 651;
    private static final int NO_SENSOR = 4096;
    private static final String NONE = "none";

    private final IoRegisters registers;

    /**
     * The 64-bit addresses. A register holds only the low half, and an entry here is valid only while that half
     * matches.
     */
    private final long[] roms = new long[SLOTS];

    public Sensors(IoRegisters registers) {
        this.registers = registers;
        registers.onTemperature(address -> identify(address - TEMPERATURES));
    }

    /** The points {@code temp.N} and {@code rom.N}. */
    public List<PointSpace> points() {
        return List.of(new SlotPoints("temp"), new SlotPoints("rom"));
    }

    /** The address of the device in a slot, counted from 0; 0 if the slot is empty. */
    public long rom(int slot) {
        int low = registers.held(IDS + slot);
        return low == 0 ? 0 : low == (int) roms[slot] ? roms[slot] : RomAddress.checked(Integer.toUnsignedLong(low));
    }

    public boolean measures(int slot) {
        return sixteenths(slot) != NO_SENSOR;
    }

    int sixteenths(int slot) {
        return (short) registers.held(TEMPERATURES + slot);
    }

    /**
     * Updates a slot's id after its temperature is set. A new sensor is a DS18B20 whose serial number is that of the
     * slot, unless {@code rom.N} gave it an address.
     */
    private void identify(int slot) {
        if (!measures(slot)) {
            registers.drive(IDS + slot, 0);
        } else if (rom(slot) == 0) {
            registers.drive(IDS + slot, (int) roms[slot] != 0 ? (int) roms[slot] : DS18B20 | (slot + 1) << 8);
        }
    }

    private void attach(int slot, long rom) {
        roms[slot] = rom;
        registers.drive(IDS + slot, (int) rom);
        if (rom == 0) {
            registers.drive(TEMPERATURES + slot, NO_SENSOR);
        }
    }

    private static boolean isNone(Object value) {
        return value.toString().strip().equalsIgnoreCase(NONE);
    }

    private static int degrees(String point, Object value) {
        float degrees = Values.real(point, value);
        if (degrees < -55 || degrees > 125) {
            throw new PointException(point + " takes -55 to 125 degrees Celsius, or none; not '" + value + "'");
        }
        return Math.round(degrees * 16);
    }

    private final class SlotPoints implements PointSpace {
        private final String prefix;

        SlotPoints(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public String prefix() {
            return prefix;
        }

        @Override
        public Point find(String name) {
            int slot = PeripheralPoint.number(prefix, name, 1, SLOTS) - 1;
            String point = prefix + "." + (slot + 1);
            if (prefix.equals("rom")) {
                return new PeripheralPoint(
                        point,
                        false,
                        () -> rom(slot) == 0 ? NONE : RomAddress.show(rom(slot)),
                        value -> isNone(value) ? 0L : RomAddress.parse(point, value.toString()),
                        rom -> attach(slot, (Long) rom));
            }
            return new PeripheralPoint(
                    point,
                    false,
                    () -> measures(slot) ? (Object) (sixteenths(slot) / 16f) : NONE,
                    value -> isNone(value) ? NO_SENSOR : degrees(point, value),
                    raw -> registers.drive(TEMPERATURES + slot, (Integer) raw));
        }
    }
}
