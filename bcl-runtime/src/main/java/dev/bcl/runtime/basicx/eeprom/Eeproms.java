package dev.bcl.runtime.basicx.eeprom;

import static dev.bcl.base.program.ScalarType.BOOLEAN;
import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.LONG;

import dev.bcl.base.basicx.ModuleVariable;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.memory.MemoryCalls;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
import dev.bcl.runtime.state.State;
import org.jspecify.annotations.Nullable;

/** The calls on both EEPROMs. A task that writes sleeps for the time that the chip takes. */
@Library("basicx")
public final class Eeproms {
    private static final long BYTE_TIME = 4 * Machine.MILLISECOND;
    private static final int PERSISTENT_SIZE = 512;
    private static final int PROGRAM_SIZE = 32_768;
    private static final String STARTED = "first-time";

    private final Machine machine;
    private final State state;
    private final Ram ram;
    private final Scheduler scheduler;
    private @Nullable Eeprom persistent;
    private @Nullable Eeprom program;

    public Eeproms(Machine machine, State state, Ram ram, Scheduler scheduler) {
        this.machine = machine;
        this.state = state;
        this.ram = ram;
        this.scheduler = scheduler;
    }

    public Eeprom persistent() {
        if (persistent == null) {
            persistent = open("persistent", PERSISTENT_SIZE, ModuleVariable.Home.PERSISTENT);
        }
        return persistent;
    }

    public Eeprom program() {
        if (program == null) {
            program = open("eeprom", PROGRAM_SIZE, ModuleVariable.Home.BLOCK);
        }
        return program;
    }

    private Eeprom open(String name, int size, ModuleVariable.Home home) {
        return new Eeprom(
                machine,
                state,
                name,
                size,
                ram.variables().stream().filter(each -> each.home() == home).toList());
    }

    private void spend(int bytes) {
        machine.progressed();
        scheduler.sleepUntil(machine.now() + bytes * BYTE_TIME);
    }

    @Builtin(name = ".PERSISTENT", effect = Effect.POLLS)
    public int getPersistent(int address, int size) {
        return persistent().get(address, size);
    }

    @Builtin(name = ".PERSISTENT", effect = Effect.RUNS_CODE)
    public void putPersistent(int address, int size, int bits) {
        persistent().put(address, size, bits);
        spend(size);
    }

    @Builtin(name = ".BLOCK", effect = Effect.POLLS)
    public int getBlock(int address, int size) {
        return program().get(address, size);
    }

    @Builtin(name = ".BLOCK", effect = Effect.RUNS_CODE)
    public void putBlock(int address, int size, int bits) {
        program().put(address, size, bits);
        spend(size);
    }

    @Builtin(name = "PersistentPeek", effect = Effect.POLLS, summary = "A byte of persistent memory.")
    @Returns(BYTE)
    public int peek(@ByVal(LONG) int address) {
        return persistent().peek(address);
    }

    @Builtin(name = "PersistentPoke", effect = Effect.RUNS_CODE, summary = "Writes a byte of persistent memory.")
    @Sub
    public void poke(@ByVal(BYTE) int value, @ByVal(LONG) int address) {
        putPersistent(address, 1, value);
    }

    @Builtin(
            name = "GetEEPROM",
            effect = Effect.BLOCKS,
            summary = "Reads bytes of the program's EEPROM, such as block data.")
    @Sub
    public void get(@ByVal(LONG) int address, @AnyType(byRef = true) int variable, @ByVal(LONG) int count) {
        ram.write(variable, program().read(address, MemoryCalls.count(count)));
    }

    @Builtin(name = "PutEEPROM", effect = Effect.RUNS_CODE, summary = "Writes bytes to the program's EEPROM.")
    @Sub
    public void put(@ByVal(LONG) int address, @AnyType int value, @ByVal(LONG) int count) {
        program().write(address, ram.read(value, MemoryCalls.count(count)));
        spend(count);
    }

    @Builtin(
            name = "FirstTime",
            effect = Effect.TIMED,
            summary = "True at its first call ever with this state, and False from then on.")
    @Returns(BOOLEAN)
    public int firstTime() {
        if (state.read(STARTED).isPresent()) {
            return 0;
        }
        state.write(STARTED, new byte[] {1});
        return 1;
    }
}
