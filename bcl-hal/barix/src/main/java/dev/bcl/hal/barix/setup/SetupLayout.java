package dev.bcl.hal.barix.setup;

import dev.bcl.runtime.outside.SerialSettings;

/** Where a family of firmware keeps its own settings in SETUP. Unconfirmed: all the factory values. */
public enum SetupLayout {
    /** The Barionets. */
    BARIONET,
    /** The audio devices, and others that run the same interpreter. */
    AUDIO;

    /** Unconfirmed: every target has the 1,500 bytes of the Barionet 50. */
    static final int SIZE = 1500;

    static final int SYSLOG_LEVEL = 92;
    static final int BARIONET_LOCK_MASK = 10;
    static final int BARIONET_SYSLOG_SERVER = 80;

    private static final int BARIONET_WEB_PORT = 8;
    private static final byte BAUD_9600 = 2;
    private static final byte MODE_8N1 = 0x4C;
    private static final int AUDIO_FLOW = 82;

    /** The rates by their codes; 10 is not in use. Unconfirmed: the Barionets use the codes of the audio devices. */
    private static final int[] BAUD_RATES = {
        38_400, 19_200, 9600, 4800, 2400, 1200, 600, 300, 115_200, 57_600, 9600, 76_800, 230_400
    };

    byte[] factorySettings() {
        byte[] table = new byte[SIZE];
        table[SYSLOG_LEVEL] = 1;
        for (int port = 1; port <= 2; port++) {
            table[baudOffset(port)] = BAUD_9600;
            table[modeOffset(port)] = MODE_8N1;
        }
        if (this == BARIONET) {
            table[BARIONET_WEB_PORT] = 80;
        }
        return table;
    }

    SerialSettings serial(byte[] table, int port) {
        int code = table[baudOffset(port)] & 0xFF;
        int mode = table[modeOffset(port)];
        SerialSettings.Parity parity = switch (mode & 0x30) {
            case 0x10 -> SerialSettings.Parity.ODD;
            case 0x30 -> SerialSettings.Parity.EVEN;
            default -> SerialSettings.Parity.NONE;
        };
        return new SerialSettings(
                BAUD_RATES[code < BAUD_RATES.length ? code : BAUD_9600],
                parity,
                (mode & 0x04) != 0 ? 8 : 7,
                (mode & 0x80) != 0 ? 2 : 1,
                flow(table, port));
    }

    private SerialSettings.Flow flow(byte[] table, int port) {
        if (port == 2) {
            return SerialSettings.Flow.RS485;
        }
        return switch (this == AUDIO ? table[AUDIO_FLOW] : 0) {
            case 1 -> SerialSettings.Flow.XON_XOFF;
            case 2 -> SerialSettings.Flow.RTS_CTS;
            case 8 -> SerialSettings.Flow.RS485;
            default -> SerialSettings.Flow.NONE;
        };
    }

    private int baudOffset(int port) {
        return this == BARIONET ? 16 * port : 81;
    }

    private int modeOffset(int port) {
        return this == BARIONET ? 16 * port + 1 : 80;
    }
}
