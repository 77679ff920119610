package dev.bcl.hal.io.modbus.client;

import java.io.IOException;

/** A server's exception reply. The link works, but this request does not. */
public final class ExceptionReply extends IOException {
    private final int code;

    ExceptionReply(int code) {
        super(meaning(code) + " (Modbus exception " + code + ")");
        this.code = code;
    }

    public int code() {
        return code;
    }

    private static String meaning(int code) {
        return switch (code) {
            case 1 -> "the server does not have this function";
            case 2 -> "the server has no such address";
            case 3 -> "the server does not take this value";
            case 4 -> "the server has failed";
            case 5, 6 -> "the server is busy";
            case 10 -> "the gateway has no path to the unit";
            case 11 -> "the unit does not answer the gateway";
            default -> "the server refuses";
        };
    }
}
