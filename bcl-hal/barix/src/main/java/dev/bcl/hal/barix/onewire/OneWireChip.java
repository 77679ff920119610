package dev.bcl.hal.barix.onewire;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Reporter;
import java.util.HexFormat;

/** One device on the bus, byte by byte. Each answers the ROM commands; a DS18B20 has its function commands too. */
final class OneWireChip {
    /** What is read when no device pulls the line low. */
    static final int RELEASED = 0xFF;

    private static final int READ_ROM = 0x33;
    private static final int MATCH_ROM = 0x55;
    private static final int SKIP_ROM = 0xCC;
    private static final int CONVERT = 0x44;
    private static final int READ_SCRATCHPAD = 0xBE;
    private static final int WRITE_SCRATCHPAD = 0x4E;
    private static final int COPY_SCRATCHPAD = 0x48;
    private static final int RECALL = 0xB8;
    private static final int READ_POWER_SUPPLY = 0xB4;

    /** Where the alarm limits and the configuration lie in the scratchpad. */
    private static final int SETTINGS = 2;

    private static final int CONFIGURATION = 4;
    private static final long FULL_CONVERSION = 750 * Machine.MILLISECOND;

    private enum Phase {
        DESELECTED,
        ROM_COMMAND,
        SENDING_ROM,
        MATCHING,
        FUNCTION,
        SENDING,
        RECEIVING,
        CONVERTING
    }

    private final Sensors sensors;
    private final int slot;
    private final Reporter reporter;
    private final byte[] eeprom = {0x4B, 0x46, 0x7F};
    private final byte[] scratchpad = {0x50, 0x05, 0x4B, 0x46, 0x7F, (byte) 0xFF, 0x0C, 0x10, 0};
    private Phase phase = Phase.DESELECTED;
    private int index;
    private long conversionEnd = Machine.FOREVER;

    OneWireChip(Sensors sensors, int slot, Reporter reporter) {
        this.sensors = sensors;
        this.slot = slot;
        this.reporter = reporter;
    }

    void powerOn() {
        recall();
        conversionEnd = Machine.FOREVER;
        phase = Phase.DESELECTED;
    }

    /** Handles the reset pulse that starts each transaction. */
    void busReset() {
        enter(sensors.rom(slot) == 0 ? Phase.DESELECTED : Phase.ROM_COMMAND);
    }

    /** Puts the temperature into the scratchpad, at the configured resolution. */
    void measure() {
        if (sensors.measures(slot)) {
            int value = sensors.sixteenths(slot) & -1 << droppedBits();
            scratchpad[0] = (byte) value;
            scratchpad[1] = (byte) (value >> 8);
        }
    }

    /** Eight time slots: takes the master's byte, and gives the device's. */
    int exchange(int sent, long time) {
        if (time >= conversionEnd) {
            conversionEnd = Machine.FOREVER;
            measure();
        }
        int answer = RELEASED;
        switch (phase) {
            case ROM_COMMAND -> enter(romCommand(sent));
            case FUNCTION -> enter(function(sent, time));
            case SENDING_ROM -> {
                answer = romByte();
                advance(Long.BYTES, Phase.FUNCTION);
            }
            case MATCHING -> {
                if (sent == romByte()) {
                    advance(Long.BYTES, Phase.FUNCTION);
                } else {
                    enter(Phase.DESELECTED);
                }
            }
            case SENDING -> {
                scratchpad[8] = (byte) RomAddress.crc(scratchpad, 8);
                answer = scratchpad[index] & 0xFF;
                advance(scratchpad.length, Phase.DESELECTED);
            }
            case RECEIVING -> {
                scratchpad[SETTINGS + index] = (byte) (SETTINGS + index == CONFIGURATION ? (sent & 0x60) | 0x1F : sent);
                advance(eeprom.length, Phase.DESELECTED);
            }
            case CONVERTING -> answer = conversionEnd == Machine.FOREVER ? RELEASED : 0;
            case DESELECTED -> {}
        }
        return answer;
    }

    private Phase romCommand(int command) {
        return switch (command) {
            case READ_ROM -> Phase.SENDING_ROM;
            case MATCH_ROM -> Phase.MATCHING;
            case SKIP_ROM -> Phase.FUNCTION;
            default -> unknown(command);
        };
    }

    private Phase function(int command, long time) {
        if ((sensors.rom(slot) & 0xFF) != Sensors.DS18B20) {
            return unknown(command);
        }
        return switch (command) {
            case READ_SCRATCHPAD -> Phase.SENDING;
            case WRITE_SCRATCHPAD -> Phase.RECEIVING;
            case CONVERT -> {
                conversionEnd = time + (FULL_CONVERSION >> droppedBits());
                yield Phase.CONVERTING;
            }
            case COPY_SCRATCHPAD -> {
                System.arraycopy(scratchpad, SETTINGS, eeprom, 0, eeprom.length);
                yield Phase.DESELECTED;
            }
            case RECALL -> {
                recall();
                yield Phase.DESELECTED;
            }
            // A sensor with a supply of its own leaves the line high.
            case READ_POWER_SUPPLY -> Phase.DESELECTED;
            default -> unknown(command);
        };
    }

    private Phase unknown(int command) {
        if (command != RELEASED) {
            reporter.notice("the model of the 1-wire device rom." + (slot + 1) + " does not answer the command &H"
                    + HexFormat.of().withUpperCase().toHexDigits((byte) command));
        }
        return Phase.DESELECTED;
    }

    private void recall() {
        System.arraycopy(eeprom, 0, scratchpad, SETTINGS, eeprom.length);
    }

    private int droppedBits() {
        return 3 - (scratchpad[CONFIGURATION] >> 5);
    }

    private int romByte() {
        return (int) (sensors.rom(slot) >>> (8 * index)) & 0xFF;
    }

    private void advance(int length, Phase then) {
        if (++index == length) {
            enter(then);
        }
    }

    private void enter(Phase next) {
        phase = next;
        index = 0;
    }
}
