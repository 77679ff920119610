package dev.bcl.runtime.basicx.memory;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which variable each address belongs to: a table for those that a chip has, and a tree for the far ones. */
final class Owners {
    private static final int NEAR = 1 << 17;

    private @Nullable Slot[] near = new Slot[0];
    private final TreeMap<Integer, Slot> far = new TreeMap<>();

    @Nullable
    Slot at(int address) {
        if (address < near.length) {
            return near[address];
        }
        Map.Entry<Integer, Slot> before = far.floorEntry(address);
        return before != null && address - before.getKey() < before.getValue().size ? before.getValue() : null;
    }

    void add(Slot slot) {
        fill(slot, slot);
        if (slot.address + slot.size > NEAR) {
            far.put(slot.address, slot);
        }
    }

    void remove(Slot slot) {
        fill(slot, null);
        if (slot.address + slot.size > NEAR) {
            far.remove(slot.address);
        }
    }

    private void fill(Slot place, @Nullable Slot owner) {
        int end = Math.min(place.address + place.size, NEAR);
        if (end > near.length) {
            near = Arrays.copyOf(near, Math.min(end + end / 2, NEAR));
        }
        Arrays.fill(near, Math.min(place.address, end), end, owner);
    }
}
