package dev.bcl.hal.io.modbus;

/** Answers a Modbus request with an exception code. */
public final class ModbusRefusal extends RuntimeException {
    public static final int ILLEGAL_FUNCTION = 1;
    public static final int ILLEGAL_ADDRESS = 2;
    public static final int ILLEGAL_VALUE = 3;
    public static final int DEVICE_FAILURE = 4;

    private final int code;

    public ModbusRefusal(int code) {
        super("Modbus exception " + code, null, false, false);
        this.code = code;
    }

    public int code() {
        return code;
    }
}
