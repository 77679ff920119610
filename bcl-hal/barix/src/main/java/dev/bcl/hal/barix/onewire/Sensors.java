package dev.bcl.hal.barix.onewire;

import dev.bcl.hal.barix.io.PartPoint;
import dev.bcl.hal.barix.io.Registers;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.List;

/** What is attached to the bus. The registers 601 to 700 hold it, so that every way to read or set it agrees. */
public final class Sensors {
    public static final int PLACES = 50;
    static final int DS18B20 = 0x28;

    private static final int TEMPERATURES = 601;
    private static final int IDS = 651;
    private static final int NO_SENSOR = 4096;
    private static final String NONE = "none";

    private final Registers registers;

    /** The whole addresses, which count while their low halves are in the registers. */
    private final long[] roms = new long[PLACES];

    public Sensors(Registers registers) {
        this.registers = registers;
        registers.onTemperature(address -> identify(address - TEMPERATURES));
    }

    /** The points {@code temp.N} and {@code rom.N}. */
    public List<PointSpace> points() {
        return List.of(new Places("temp"), new Places("rom"));
    }

    /** The address of the device in a place, counted from 0; 0 if there is none. */
    public long rom(int place) {
        int low = registers.held(IDS + place);
        return low == 0 ? 0 : low == (int) roms[place] ? roms[place] : Rom.checked(Integer.toUnsignedLong(low));
    }

    public boolean measures(int place) {
        return sixteenths(place) != NO_SENSOR;
    }

    int sixteenths(int place) {
        return (short) registers.held(TEMPERATURES + place);
    }

    /** A sensor that appears is a DS18B20 with its place as serial number, unless it was given an address. */
    private void identify(int place) {
        if (!measures(place)) {
            registers.drive(IDS + place, 0);
        } else if (rom(place) == 0) {
            registers.drive(IDS + place, (int) roms[place] != 0 ? (int) roms[place] : DS18B20 | (place + 1) << 8);
        }
    }

    private void attach(int place, long rom) {
        roms[place] = rom;
        registers.drive(IDS + place, (int) rom);
        if (rom == 0) {
            registers.drive(TEMPERATURES + place, NO_SENSOR);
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

    private final class Places implements PointSpace {
        private final String prefix;

        Places(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public String prefix() {
            return prefix;
        }

        @Override
        public Point find(String name) {
            int place = PartPoint.number(prefix, name, 1, PLACES) - 1;
            String point = prefix + "." + (place + 1);
            if (prefix.equals("rom")) {
                return new PartPoint(
                        point,
                        false,
                        () -> rom(place) == 0 ? NONE : Rom.show(rom(place)),
                        value -> isNone(value) ? 0L : Rom.parse(point, value.toString()),
                        rom -> attach(place, (Long) rom));
            }
            return new PartPoint(
                    point,
                    false,
                    () -> measures(place) ? (Object) (sixteenths(place) / 16f) : NONE,
                    value -> isNone(value) ? NO_SENSOR : degrees(point, value),
                    raw -> registers.drive(TEMPERATURES + place, (Integer) raw));
        }
    }
}
