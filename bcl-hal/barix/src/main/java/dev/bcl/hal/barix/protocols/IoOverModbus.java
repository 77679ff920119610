package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.system.Lockable;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.io.modbus.ModbusMap;
import dev.bcl.hal.io.modbus.ModbusRefusal;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The I/O registers as a Modbus map: I/O address 1 is Modbus address 0. Unconfirmed: all four tables show the same
 * addresses, and any unit is answered.
 */
final class IoOverModbus implements ModbusMap {
    /**
     * From 401 to 500, each odd address takes two Modbus registers, low word first, and so hides the next even address.
     */
    private static final int FIRST_COUNTER = 401;

    private static final int LAST_COUNTER = 500;

    private final IoRegisters registers;
    private final Locks locks;

    IoOverModbus(IoRegisters registers, Locks locks) {
        this.registers = registers;
        this.locks = locks;
    }

    @Override
    public int[] read(int unit, Table table, int first, int count) {
        require(!locks.locks(Lockable.MODBUS_READ), ModbusRefusal.ILLEGAL_FUNCTION);
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            int address = first + i + 1;
            require(registers.has(address), ModbusRefusal.ILLEGAL_ADDRESS);
            int word = (isHighWord(address) ? registers.held(address - 1) >> 16 : registers.held(address)) & 0xFFFF;
            values[i] = table.holdsBits() ? Math.min(word, 1) : word;
        }
        return values;
    }

    @Override
    public void write(int unit, Table table, int first, int[] values) {
        require(!locks.locks(Lockable.MODBUS_WRITE), ModbusRefusal.ILLEGAL_FUNCTION);
        // The two words of a counter are merged into one write, so that no listener sees a half-written value.
        Map<Integer, Integer> writes = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            int address = first + i + 1;
            require(registers.writable(address), ModbusRefusal.ILLEGAL_ADDRESS);
            require(registers.accepts(address, values[i]), ModbusRefusal.ILLEGAL_VALUE);
            if (isHighWord(address)) {
                writes.put(
                        address - 1,
                        (writes.getOrDefault(address - 1, registers.held(address - 1)) & 0xFFFF) | values[i] << 16);
            } else {
                writes.put(
                        address, isHighWord(address + 1) ? (registers.held(address) & ~0xFFFF) | values[i] : values[i]);
            }
        }
        writes.forEach(registers::control);
    }

    private static boolean isHighWord(int address) {
        return address > FIRST_COUNTER && address <= LAST_COUNTER && address % 2 == 0;
    }

    private static void require(boolean holds, int code) {
        if (!holds) {
            throw new ModbusRefusal(code);
        }
    }
}
