package dev.bcl.runtime.basicx.memory;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.basicx.BasicXMetadata;
import dev.bcl.base.basicx.ModuleVariable;
import dev.bcl.base.program.Effect;
import dev.bcl.base.program.ScalarType;
import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The address space. A module-level variable has the address that the map gives. A local whose address is needed gets
 * one above those while its procedure runs. An address that belongs to no variable holds a plain byte.
 */
@Library("basicx")
public final class Ram implements Bytes {
    private static final int LIMIT = 32 << 20;
    private static final int MAX_LOCAL_BYTES = 8 << 20;
    private static final int FIRST_LOCAL = 207;

    private final Machine machine;
    private final IdentityHashMap<Object, VariableBytes> boxes = new IdentityHashMap<>();
    private final BitSet taken = new BitSet();
    private AddressMap addressMap = new AddressMap();
    private byte[] unownedBytes = new byte[0];
    private List<ModuleVariable> variables = List.of();
    private @Nullable Instance bound;
    private int localBytes;

    public Ram(Machine machine) {
        this.machine = machine;
    }

    /**
     * The module-level variables in every memory. After a restart, this maps the addresses to the new program instance.
     */
    public List<ModuleVariable> variables() {
        Instance program = machine.loaded().orElseThrow();
        if (bound == null || bound.code() != program.code()) {
            bound = program;
            bind(program);
        }
        return variables;
    }

    private void bind(Instance program) {
        variables = program.type().info().metadata(BasicXMetadata.class).variables();
        boxes.clear();
        taken.clear();
        addressMap = new AddressMap();
        localBytes = 0;
        unownedBytes = new byte[0];
        Iterator<Cell> cells = program.cells().iterator();
        for (ModuleVariable variable : variables) {
            if (variable.home() == ModuleVariable.Home.STATIC) {
                Cell cell = cells.next();
                boolean boxed = cell.get().getClass().isArray();
                if (variable.type() == ScalarType.STRING) {
                    cell.set(boxed ? Boxes.strings(variable.count(), variable.form()) : Texts.fit("", variable.form()));
                }
                Object storage = boxed ? cell.get() : cell;
                add(
                        storage,
                        new VariableBytes(
                                variable.address(),
                                variable.size(),
                                variable.type(),
                                variable.form(),
                                variable.name(),
                                storage));
            }
        }
        taken.set(0, Math.max(FIRST_LOCAL, taken.length()));
    }

    private void add(Object storage, VariableBytes slot) {
        check(slot.address + slot.size);
        addressMap.add(slot);
        taken.set(slot.address, slot.address + slot.size);
        boxes.put(storage, slot);
    }

    private static void check(int end) {
        if (end > LIMIT) {
            throw new Fault(-1, "the variables are larger than the limit of " + (LIMIT >> 20) + " MiB");
        }
    }

    private void growUnowned(int end) {
        check(end);
        if (end > unownedBytes.length) {
            unownedBytes = Arrays.copyOf(unownedBytes, Math.min(end + end / 2, LIMIT));
        }
    }

    @Override
    public int peek(int address) {
        VariableBytes slot = addressMap.at(address);
        return slot != null
                ? slot.peek(address - slot.address)
                : address < unownedBytes.length ? unownedBytes[address] & 0xFF : 0;
    }

    public void poke(int address, int value) {
        VariableBytes slot = addressMap.at(address);
        if (slot == null) {
            growUnowned(address + 1);
            unownedBytes[address] = (byte) value;
        } else {
            slot.poke(address - slot.address, value & 0xFF);
        }
    }

    @Override
    public void write(int address, byte[] data) {
        for (int i = 0; i < data.length; i++) {
            poke(address + i, data[i]);
        }
    }

    /** How many bytes there are from an address to the end of its variable. */
    public int extent(int address) {
        VariableBytes slot = addressMap.at(address);
        return slot == null ? 0 : slot.address + slot.size - address;
    }

    /** What a message calls the variable at an address. */
    public String name(int address) {
        VariableBytes slot = addressMap.at(address);
        return slot == null || slot.name.isEmpty() ? "at address " + address : slot.name;
    }

    /** Counts the large locals of a procedure that is entered against the limit. */
    @Builtin(name = ".CLAIM", effect = Effect.PURE)
    public void claim(int bytes) {
        if (bytes > MAX_LOCAL_BYTES - localBytes) {
            throw new Fault(
                    -1,
                    "the local variables of the running procedures are larger than the limit of "
                            + (MAX_LOCAL_BYTES >> 20) + " MiB in all");
        }
        localBytes += bytes;
    }

    @Builtin(name = ".UNCLAIM", effect = Effect.PURE, safe = true)
    public void unclaim(int bytes) {
        localBytes -= bytes;
    }

    @Builtin(name = ".MAP", effect = Effect.PURE)
    public void map(int[] box, int letter) {
        map(box, box.length, ScalarType.of(letter));
    }

    @Builtin(name = ".MAP", effect = Effect.PURE)
    public void map(float[] box, int letter) {
        map(box, box.length, ScalarType.of(letter));
    }

    private void map(Object box, int length, ScalarType type) {
        int size = length * type.size;
        int address = taken.nextClearBit(0);
        for (int next = taken.nextSetBit(address);
                next >= 0 && next < address + size;
                next = taken.nextSetBit(address)) {
            address = taken.nextClearBit(next);
        }
        add(box, new VariableBytes(address, size, type, 0, "", box));
    }

    @Builtin(name = ".UNMAP", effect = Effect.PURE, safe = true)
    public void unmap(int[] box) {
        release(box);
    }

    @Builtin(name = ".UNMAP", effect = Effect.PURE, safe = true)
    public void unmap(float[] box) {
        release(box);
    }

    /** The bytes stay behind, as on the chip's stack: a port may still be sending from a local queue. */
    private void release(Object box) {
        VariableBytes slot = requireNonNull(boxes.remove(box));
        addressMap.remove(slot);
        growUnowned(slot.address + slot.size);
        for (int i = 0; i < slot.size; i++) {
            unownedBytes[slot.address + i] = (byte) slot.peek(i);
        }
        taken.clear(slot.address, slot.address + slot.size);
    }

    @Builtin(name = ".ADDRESS", effect = Effect.PURE, safe = true)
    public int address(int[] box, int index) {
        VariableBytes slot = requireNonNull(boxes.get(box));
        return slot.address + index * slot.type.size;
    }

    @Builtin(name = ".ADDRESS", effect = Effect.PURE, safe = true)
    public int address(float[] box, int index) {
        return requireNonNull(boxes.get(box)).address + index * Float.BYTES;
    }
}
