package dev.bcl.hal.io.modbus;

/**
 * What a Modbus server publishes. Addresses are those on the wire, from 0. A bit is 0 or 1, a register 0 to 65535. Each
 * request is one call, so it is atomic. Both methods may throw a {@link ModbusRefusal}.
 */
public interface ModbusMap {
    /** The four tables of Modbus. */
    enum Table {
        COILS,
        DISCRETE_INPUTS,
        HOLDING_REGISTERS,
        INPUT_REGISTERS;

        public boolean holdsBits() {
            return this == COILS || this == DISCRETE_INPUTS;
        }
    }

    int[] read(int unit, Table table, int address, int count);

    /** Writes coils or holding registers: all of them, or none. */
    void write(int unit, Table table, int address, int[] values);
}
