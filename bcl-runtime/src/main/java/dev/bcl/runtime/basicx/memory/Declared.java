package dev.bcl.runtime.basicx.memory;

import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.ProgramInfo;
import java.util.ArrayList;
import java.util.List;

/**
 * A module-level variable, as the front end's note describes it.
 *
 * @param form a string's capacity, and whether it is fixed
 * @param data the bytes of a block data object, in Base64
 */
public record Declared(
        Home home, String module, String name, Shape shape, int form, int address, List<Bound> bounds, String data) {
    /** The memory that a variable is in. */
    public enum Home {
        STATIC,
        PERSISTENT,
        BLOCK
    }

    /** One dimension of an array. The first changes fastest. */
    public record Bound(int low, int count) {}

    /** The variables of a program, the public ones of each memory first. */
    public static List<Declared> in(ProgramInfo program) {
        List<Declared> all = new ArrayList<>();
        for (String note : program.notes()) {
            if (Character.isUpperCase(note.charAt(0))) {
                all.add(parse(note.split(" ", 0)));
            }
        }
        return all;
    }

    private static Declared parse(String[] fields) {
        List<Bound> bounds = new ArrayList<>();
        for (String bound : fields[6].equals("-") ? new String[0] : fields[6].split(",", 0)) {
            String[] pair = bound.split(":", 0);
            bounds.add(new Bound(Integer.parseInt(pair[0]), Integer.parseInt(pair[1])));
        }
        return new Declared(
                Home.valueOf(fields[0]),
                fields[1],
                fields[2],
                Shape.of(fields[3].charAt(0)),
                Integer.parseInt(fields[4]),
                Integer.parseInt(fields[5]),
                bounds,
                fields[7]);
    }

    public int elementSize() {
        return shape == Shape.STRING ? Boxes.HEADER + Texts.capacity(form) : shape.size;
    }

    public int count() {
        int count = 1;
        for (Bound bound : bounds) {
            count *= bound.count;
        }
        return count;
    }

    public int size() {
        return count() * elementSize();
    }
}
