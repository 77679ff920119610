package dev.bcl.base.basicx;

import dev.bcl.base.program.ScalarType;
import dev.bcl.base.text.TabSeparated;
import java.util.ArrayList;
import java.util.List;

/**
 * A module-level variable, and where it lies in the chip's memory.
 *
 * @param form the second byte of a string in memory: its capacity, and whether it is fixed
 * @param elementSize the bytes of the variable, or of one element of an array
 * @param data the bytes of a block data object in Base64, or {@link #NO_DATA}
 */
public record ModuleVariable(
        Home home,
        String module,
        String name,
        ScalarType type,
        int form,
        int elementSize,
        int address,
        List<Bound> bounds,
        String data) {
    /** State folders hold the hash of this text for a block without a data file, so it cannot change. */
    public static final String NO_DATA = "-";

    /** The memory that a variable is in. */
    public enum Home {
        STATIC,
        PERSISTENT,
        BLOCK
    }

    /** One dimension of an array. The first changes fastest. */
    public record Bound(int low, int count) {}

    public int count() {
        int count = 1;
        for (Bound bound : bounds) {
            count *= bound.count;
        }
        return count;
    }

    public int size() {
        return count() * elementSize;
    }

    List<String> toRow() {
        List<String> row = TabSeparated.row(home, module, name, type, form, elementSize, address, data);
        for (Bound bound : bounds) {
            row.addAll(TabSeparated.row(bound.low, bound.count));
        }
        return row;
    }

    static ModuleVariable fromRow(List<String> row) {
        List<Bound> bounds = new ArrayList<>();
        for (int i = 8; i < row.size(); i += 2) {
            bounds.add(new Bound(Integer.parseInt(row.get(i)), Integer.parseInt(row.get(i + 1))));
        }
        return new ModuleVariable(
                Home.valueOf(row.get(0)),
                row.get(1),
                row.get(2),
                ScalarType.valueOf(row.get(3)),
                Integer.parseInt(row.get(4)),
                Integer.parseInt(row.get(5)),
                Integer.parseInt(row.get(6)),
                bounds,
                row.get(7));
    }
}
