package dev.bcl.hal.barix.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.SerialSettings;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.state.State;
import java.util.Arrays;
import java.util.function.Consumer;

/** The SETUP table in RAM, and its saved copy. */
public final class Setup {
    public static final int SIZE = SetupLayout.SIZE;
    private static final String RECORD = "setup";

    private final State state;
    private final SetupLayout layout;
    private final byte[] saved;
    private final byte[] table;

    public Setup(State state, SetupLayout layout) {
        this.state = state;
        this.layout = layout;
        saved = Arrays.copyOf(state.read(RECORD).orElse(layout.factorySettings()), SetupLayout.SIZE);
        table = saved.clone();
    }

    /** The table as the points {@code setup.N}. */
    public PointSpace points() {
        return new SetupPoints(this);
    }

    /** The highest level of SYSLOG that is sent. */
    public int syslogLevel() {
        return table[SetupLayout.SYSLOG_LEVEL] & 0xFF;
    }

    /** The syslog server, or 0.0.0.0. Audio devices have none, since they keep their serial settings at that offset. */
    public Ipv4 syslogServer() {
        return layout == SetupLayout.BARIONET ? address(SetupLayout.BARIONET_SYSLOG_SERVER) : Ipv4.ANY;
    }

    /** The services that are locked at power-on, in the bits of LOCK's mask. */
    public int lockMask() {
        return layout == SetupLayout.BARIONET ? number(SetupLayout.BARIONET_LOCK_MASK, 2) : 0;
    }

    public SerialSettings serial(int port) {
        return layout.serial(table, port);
    }

    /** Whether the firmware ignores the serial settings that OPEN gives. */
    public boolean overridesSerialSettings() {
        return layout == SetupLayout.BARIONET;
    }

    /** Discards the changes that have not been saved. */
    public void reset() {
        System.arraycopy(saved, 0, table, 0, table.length);
    }

    /** A little-endian number of up to four bytes. */
    public int number(int offset, int width) {
        int value = 0;
        for (int i = width - 1; i >= 0; i--) {
            value = value << 8 | (table[offset + i] & 0xFF);
        }
        return value;
    }

    /** The text up to a zero byte. */
    public String text(int offset) {
        int end = offset;
        while (end < table.length && table[end] != 0) {
            end++;
        }
        return new String(table, offset, end - offset, ISO_8859_1);
    }

    Ipv4 address(int offset) {
        return new Ipv4(Integer.reverseBytes(number(offset, 4)));
    }

    /** A copy of some bytes, with zeros for those behind the table's end. */
    byte[] read(int offset, int count) {
        return Arrays.copyOfRange(table, offset, offset + count);
    }

    void write(int offset, byte[] bytes, int count) {
        System.arraycopy(bytes, 0, table, offset, count);
    }

    void save() {
        state.write(RECORD, table.clone());
        System.arraycopy(table, 0, saved, 0, table.length);
    }

    /**
     * Applies a change to both the saved copy and the table in RAM. What a program has written to an open STP handle
     * stays unsaved.
     */
    public void configure(Consumer<byte[]> change) {
        byte[] changed = saved.clone();
        change.accept(changed);
        state.write(RECORD, changed);
        change.accept(saved);
        change.accept(table);
    }

    /** Writes the factory settings into a table. Pass this method to {@link #configure}. */
    public void restoreFactorySettings(byte[] into) {
        System.arraycopy(layout.factorySettings(), 0, into, 0, SIZE);
    }
}
