package dev.bcl.hal.barix.io;

import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;

/** The points {@code io.N}. */
final class IoPoints implements PointSpace {
    private final IoRegisters registers;
    private final IoMap map;

    IoPoints(IoRegisters registers, IoMap map) {
        this.registers = registers;
        this.map = map;
    }

    static String name(int address) {
        return "io." + address;
    }

    @Override
    public String prefix() {
        return "io";
    }

    @Override
    public Point find(String name) {
        int slot;
        try {
            slot = map.slot(Integer.parseInt(name));
        } catch (NumberFormatException e) {
            slot = IoMap.NO_SLOT;
        }
        if (slot == IoMap.NO_SLOT) {
            throw new PointException(
                    "there is no point io." + name + "; this target has the addresses " + map.ranges());
        }
        return new IoPoint(slot);
    }

    private final class IoPoint implements Point {
        private final int slot;

        IoPoint(int slot) {
            this.slot = slot;
        }

        @Override
        public String name() {
            return IoPoints.name(map.address(slot));
        }

        @Override
        public Object get() {
            return registers.value(slot);
        }

        @Override
        public Object accept(Object value) {
            RegisterKind kind = map.kind(slot);
            return (int) Values.integer(name(), value, kind.min, kind.max);
        }

        @Override
        public void set(Object value) {
            registers.write(slot, (Integer) value);
        }

        @Override
        public boolean announces() {
            return true;
        }
    }
}
