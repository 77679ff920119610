package dev.bcl.runtime.basicx.eeprom;

import dev.bcl.base.basicx.ModuleVariable;
import dev.bcl.base.program.ScalarType;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Bytes;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.State;
import dev.bcl.runtime.state.StateException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One EEPROM. Each variable has a record under its name, so its value follows it to another address. The bytes between
 * variables have records by page. A record holds a stamp, the bytes, and how often each has been written.
 */
public final class Eeprom implements Bytes {
    private static final int ENDURANCE = 100_000;
    private static final int PAGE = 256;
    private static final int MAX_NAME_LENGTH = 40;

    /** The stamp is a variable's type, or for block data a hash of its file, whose change outdates the record. */
    private record Region(String record, String title, int address, int size, int stamp) {}

    private final Machine machine;
    private final State state;
    private final String name;
    private final byte[] bytes;
    private final int[] writes;
    private final Region[] regions;
    private final Set<Region> worn = new HashSet<>();

    /** Reads an EEPROM of at least a size, with its variables, from the state. */
    Eeprom(Machine machine, State state, String name, int size, List<ModuleVariable> variables) {
        this.machine = machine;
        this.state = state;
        this.name = name;
        int end = size;
        for (ModuleVariable variable : variables) {
            end = Math.max(end, variable.address() + variable.size());
        }
        bytes = new byte[end];
        writes = new int[end];
        regions = new Region[end];
        for (int address = 0; address < size; address += PAGE) {
            Region page = new Region(name + "-page-" + address / PAGE, "", address, PAGE, 0);
            Arrays.fill(regions, address, address + PAGE, page);
            stored(page).ifPresent(record -> load(page, record));
        }
        Set<String> keys = new HashSet<>();
        for (ModuleVariable variable : variables) {
            String key = variable.name().toLowerCase(Locale.ROOT);
            add(variable, keys.add(key) ? key : variable.module().toLowerCase(Locale.ROOT) + "." + key);
        }
    }

    private void add(ModuleVariable variable, String key) {
        boolean block = variable.home() == ModuleVariable.Home.BLOCK;
        int address = variable.address();
        Region region = new Region(
                name + "."
                        + (key.length() > MAX_NAME_LENGTH
                                ? key.substring(0, MAX_NAME_LENGTH) + "-" + Integer.toHexString(key.hashCode())
                                : key),
                variable.name(),
                address,
                variable.size(),
                block ? variable.data().hashCode() : variable.type().letter);
        Arrays.fill(regions, address, address + region.size, region);
        Arrays.fill(writes, address, address + region.size, 0);
        byte[] initial = block && !variable.data().equals(ModuleVariable.NO_DATA)
                ? Base64.getDecoder().decode(variable.data())
                : new byte[region.size];
        System.arraycopy(initial, 0, bytes, address, region.size);
        Optional<ByteBuffer> record = stored(region);
        if (record.isPresent() && record.get().getInt(0) == region.stamp) {
            load(region, record.get());
        } else if (record.isPresent() && !block) {
            convert(variable, record.get());
        }
    }

    private Optional<ByteBuffer> stored(Region region) {
        Optional<byte[]> record = state.read(region.record);
        if (record.isPresent() && record.get().length % 5 != Integer.BYTES) {
            throw new StateException("the record " + region.record + " in the state folder is not one of an EEPROM");
        }
        return record.map(ByteBuffer::wrap);
    }

    private static int sizeOf(ByteBuffer record) {
        return record.capacity() / (1 + Integer.BYTES);
    }

    private void load(Region region, ByteBuffer record) {
        int size = sizeOf(record);
        for (int i = 0; i < Math.min(size, region.size); i++) {
            bytes[region.address + i] = record.get(Integer.BYTES + i);
            writes[region.address + i] = record.getInt(Integer.BYTES + size + i * Integer.BYTES);
        }
    }

    /** A variable whose type has been changed keeps each value that the new type can hold. */
    private void convert(ModuleVariable variable, ByteBuffer record) {
        ScalarType old = ScalarType.of(record.getInt(0));
        ScalarType type = variable.type();
        for (int i = 0; i < Math.min(sizeOf(record) / old.size, variable.count()); i++) {
            int bits = 0;
            for (int b = 0; b < old.size; b++) {
                bits |= (record.get(Integer.BYTES + i * old.size + b) & 0xFF) << (b * Byte.SIZE);
            }
            Number value = old.decode(bits);
            double exact = value.doubleValue();
            if (type != ScalarType.SINGLE
                    && (exact != Math.rint(exact) || exact < (double) type.min || exact > (double) type.max)) {
                machine.reporter()
                        .warn(
                                "the persistent " + variable.name() + " holds " + value
                                        + ", which its new type cannot; it reads as 0, and the old value is kept until it is written");
                continue;
            }
            for (int b = 0; b < type.size; b++) {
                bytes[variable.address() + i * type.size + b] = (byte) (type.encode(value) >> (b * Byte.SIZE));
            }
        }
    }

    public int size() {
        return bytes.length;
    }

    @Override
    public int peek(int address) {
        return bytes[check(address)] & 0xFF;
    }

    private int check(int address) {
        return Ranges.check("the EEPROM address", address, 0, bytes.length - 1);
    }

    /** Writes at once. When this returns, the data is safe. */
    @Override
    public void write(int address, byte[] data) {
        check(address);
        check(address + Math.max(0, data.length - 1));
        Set<Region> touched = new LinkedHashSet<>();
        for (int i = 0, at = address; i < data.length; i++, at++) {
            bytes[at] = data[i];
            touched.add(regions[at]);
            writes[at] += writes[at] < Integer.MAX_VALUE ? 1 : 0;
            if (writes[at] > ENDURANCE && worn.add(regions[at])) {
                machine.reporter()
                        .warn((regions[at].title.isEmpty() ? "the EEPROM cell at " + at : regions[at].title)
                                + " has been written more than 100,000 times, which wears out the chip's EEPROM");
            }
        }
        Map<String, byte[]> records = new LinkedHashMap<>();
        for (Region region : touched) {
            ByteBuffer record = ByteBuffer.allocate(Integer.BYTES + region.size * (1 + Integer.BYTES));
            record.putInt(region.stamp).put(bytes, region.address, region.size);
            record.asIntBuffer().put(writes, region.address, region.size);
            records.put(region.record, record.array());
        }
        state.write(records);
    }

    /** The highest write count among the bytes of a range. */
    public int wear(int address, int size) {
        return Arrays.stream(writes, address, address + size).max().orElse(0);
    }
}
