package dev.bcl.hal.barix.onewire;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.onewire.Transaction.Command;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.strings.Buffer;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * {@code OWR:}, the 1-wire bus. It runs one transaction at a time in the background, and keeps the table of device
 * addresses in the registers 1001 to 1200.
 */
public final class OneWireBus implements Medium, Stream {
    private static final int MEDIA_TYPE = 19;
    private static final int TABLE = 1001;
    private static final int ROWS = 100;
    private static final long MICROSECOND = 1000;
    private static final long RESET_TIME = 960 * MICROSECOND;
    private static final long BYTE_TIME = 8 * 70 * MICROSECOND;

    /** The time to find one device: a reset, a command, and three time slots for each bit of its address. */
    private static final long SEARCH_TIME = RESET_TIME + 25 * BYTE_TIME;

    private final Machine machine;
    private final IoRegisters registers;
    private final Sensors sensors;
    private final List<OneWireChip> chips = new ArrayList<>();
    private final Queue<Command> commands = new ArrayDeque<>();
    private final ByteArrayOutputStream response = new ByteArrayOutputStream();
    private @Nullable Timer next;
    private long time;
    private boolean highPower;
    private int rowsInUse;

    public OneWireBus(Machine machine, IoRegisters registers, Sensors sensors) {
        this.machine = machine;
        this.registers = registers;
        this.sensors = sensors;
        for (int slot = 0; slot < Sensors.SLOTS; slot++) {
            chips.add(new OneWireChip(sensors, slot, machine.reporter()));
        }
    }

    @Override
    public List<String> schemes() {
        return List.of("OWR");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) {
        return this;
    }

    @Override
    public int mediaType() {
        return MEDIA_TYPE;
    }

    @Override
    public int write(Buffer data, int length) {
        if (next != null) {
            return 0;
        }
        int count = length == 0 ? data.capacity() : Math.min(Payload.count(data, length), data.capacity());
        commands.addAll(Transaction.parse(data.slice(0, count)));
        int accepted = Math.max(1, commands.size());
        response.reset();
        highPower = false;
        // The firmware measures the temperatures between the program's transactions, so each scratchpad is current.
        chips.forEach(OneWireChip::measure);
        time = machine.now();
        step();
        return accepted;
    }

    @Override
    public int size() {
        return next != null ? -1 : response.size();
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        if (size() <= 0) {
            return StreamReader.nothing(into, mode);
        }
        byte[] bytes = response.toByteArray();
        response.reset();
        return Payload.deliver(machine, "1-wire response", bytes, into);
    }

    /** Fills the table with the devices that are attached now. Unconfirmed: they come in the order of their slots. */
    public void scan() {
        int row = 0;
        for (int slot = 0; slot < Sensors.SLOTS; slot++) {
            if (sensors.rom(slot) != 0) {
                putRow(row++, sensors.rom(slot));
            }
        }
        for (int stale = row; stale < rowsInUse; stale++) {
            putRow(stale, 0);
        }
        rowsInUse = row;
    }

    /** Aborts the running transaction. */
    public void release() {
        if (next != null) {
            next.cancel();
            next = null;
        }
        commands.clear();
        response.reset();
    }

    public void reset() {
        chips.forEach(OneWireChip::powerOn);
    }

    private void step() {
        Command command = commands.poll();
        if (command != null) {
            run(command);
        }
        next = command == null ? null : machine.at(time, this::step);
    }

    private void run(Command command) {
        switch (command.code()) {
            case 'X' -> {
                if (!highPower) {
                    chips.forEach(OneWireChip::busReset);
                }
                time += RESET_TIME;
            }
            case '?' -> {
                scan();
                time += RESET_TIME + rowsInUse * SEARCH_TIME;
            }
            case 'T' -> command.data().chars().forEach(this::exchange);
            case 'R' -> {
                for (int i = 0; i < command.number(); i++) {
                    response.write(exchange(OneWireChip.RELEASED));
                }
            }
            case 'A' -> address(command.number() < ROWS ? row(command.number()) : 0);
            case 'F' -> address(ofFamilies(command.number(), command.data()));
            case 'D' -> time += command.number() * MICROSECOND;
            case 'M' -> time += command.number() * Machine.MILLISECOND;
            default -> highPower = command.code() == 'H';
        }
    }

    /** Unconfirmed: an index with no device ends the transaction, with what has been received so far. */
    private void address(long rom) {
        if (rom == 0) {
            commands.clear();
            machine.reporter()
                    .notice("a 1-wire transaction addresses a device that is not in the table; attach one before the"
                            + " start, as with --set temp.1=21.5");
            return;
        }
        for (byte part : RomAddress.bytes(rom)) {
            exchange(part & 0xFF);
        }
    }

    /**
     * Sends a byte, and returns the wired AND of the devices' answers. In high-power mode the line is held high, so no
     * device takes part.
     */
    private int exchange(int sent) {
        time += BYTE_TIME;
        int line = OneWireChip.RELEASED;
        if (!highPower) {
            for (OneWireChip chip : chips) {
                line &= chip.exchange(sent, time);
            }
        }
        return line;
    }

    private long ofFamilies(int index, String families) {
        int found = 0;
        for (int row = 0; row < ROWS; row++) {
            if (families.indexOf((int) row(row) & 0xFF) >= 0 && found++ == index) {
                return row(row);
            }
        }
        return 0;
    }

    private long row(int row) {
        return Integer.toUnsignedLong(registers.held(TABLE + 2 * row))
                | (long) registers.held(TABLE + 2 * row + 1) << 32;
    }

    private void putRow(int row, long rom) {
        registers.drive(TABLE + 2 * row, (int) rom);
        registers.drive(TABLE + 2 * row + 1, (int) (rom >>> 32));
    }
}
