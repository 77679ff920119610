package dev.bcl.hal.io.modbus.client;

/** The four kinds of data in a Modbus server. Addresses count from 0 in each, as on the wire. */
public enum Table {
    COIL("coil"),
    DISCRETE_INPUT("discrete input"),
    HOLDING_REGISTER("holding register"),
    INPUT_REGISTER("input register");

    private final String words;

    Table(String words) {
        this.words = words;
    }

    public boolean holdsBits() {
        return this == COIL || this == DISCRETE_INPUT;
    }

    public boolean isWritable() {
        return this == COIL || this == HOLDING_REGISTER;
    }

    /** The maximum number of values that one request can read. */
    int maxReadCount() {
        return holdsBits() ? 2000 : 125;
    }

    @Override
    public String toString() {
        return words;
    }
}
