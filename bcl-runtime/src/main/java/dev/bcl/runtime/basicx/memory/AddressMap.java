package dev.bcl.runtime.basicx.memory;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which variable each address belongs to: an array for the first 128 KiB, which cover any chip, and a tree beyond. */
final class AddressMap {
    private static final int NEAR = 1 << 17;

    private @Nullable VariableBytes[] near = new VariableBytes[0];
    private final TreeMap<Integer, VariableBytes> far = new TreeMap<>();

    @Nullable
    VariableBytes at(int address) {
        if (address < near.length) {
            return near[address];
        }
        Map.Entry<Integer, VariableBytes> before = far.floorEntry(address);
        return before != null && address - before.getKey() < before.getValue().size ? before.getValue() : null;
    }

    void add(VariableBytes slot) {
        fill(slot, slot);
        if (slot.address + slot.size > NEAR) {
            far.put(slot.address, slot);
        }
    }

    void remove(VariableBytes slot) {
        fill(slot, null);
        if (slot.address + slot.size > NEAR) {
            far.remove(slot.address);
        }
    }

    private void fill(VariableBytes place, @Nullable VariableBytes owner) {
        int end = Math.min(place.address + place.size, NEAR);
        if (end > near.length) {
            near = Arrays.copyOf(near, Math.min(end + end / 2, NEAR));
        }
        Arrays.fill(near, Math.min(place.address, end), end, owner);
    }
}
