package dev.bcl.hal.emacsys;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.bepi.BepiMetadata;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The points {@code var.Level} and {@code var.Table[3]} or {@code var.Table(3)}, each with the range of its type.
 * Compiled code relies on those ranges. A name matches as it is spelt, or else in any letter case.
 */
final class UnsignedVariables implements PointSpace {
    private static final int MAX_INDEX_LENGTH = 9;

    private record Variable(Cell cell, long max) {}

    private final Machine machine;
    private final Map<String, Variable> exactly = new HashMap<>();
    private final Map<String, Variable> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Instance indexed;

    UnsignedVariables(Machine machine) {
        this.machine = machine;
    }

    @Override
    public String prefix() {
        return "var";
    }

    @Override
    public boolean claims(String name) {
        return variable(name) != null;
    }

    @Override
    public Point find(String name) {
        Variable variable = requireNonNull(variable(name));
        Cell cell = variable.cell;
        String point = "var." + cell.name();
        String subscript = name.substring(bracket(name)).strip();
        if (cell.get() instanceof int[] array) {
            int index = index(subscript);
            if (index < 0 || index >= array.length) {
                throw new PointException("unknown point " + point + subscript + ": the array's elements are " + point
                        + "(0.." + (array.length - 1) + ")");
            }
            return new UnsignedPoint(
                    point + "(" + index + ")", variable.max, false, () -> array[index], value -> array[index] = value);
        }
        if (!subscript.isEmpty()) {
            throw new PointException(point + " is not an array");
        }
        return new UnsignedPoint(point, variable.max, false, () -> (Integer) cell.get(), cell::set);
    }

    private static int bracket(String name) {
        int at = name.replace('[', '(').indexOf('(');
        return at < 0 ? name.length() : at;
    }

    /** The number in brackets, or -1. */
    private static int index(String subscript) {
        String digits = subscript.endsWith(subscript.startsWith("[") ? "]" : ")")
                ? subscript.substring(1, subscript.length() - 1).strip()
                : "";
        return !digits.isEmpty()
                        && digits.length() <= MAX_INDEX_LENGTH
                        && digits.chars().allMatch(Character::isDigit)
                ? Integer.parseInt(digits)
                : -1;
    }

    private @Nullable Variable variable(String name) {
        Instance program = machine.loaded().orElseThrow();
        if (indexed == null || indexed.code() != program.code()) {
            index(program);
        }
        String bare = name.substring(0, bracket(name)).strip();
        return exactly.getOrDefault(bare, inAnyCase.get(bare));
    }

    private void index(Instance program) {
        indexed = program;
        exactly.clear();
        inAnyCase.clear();
        Map<String, Long> maxValues =
                program.type().info().metadata(BepiMetadata.class).maxValues();
        for (Cell cell : program.cells()) {
            if (cell.isVisible()) {
                Variable variable = new Variable(cell, requireNonNull(maxValues.get(cell.name())));
                exactly.put(cell.name(), variable);
                inAnyCase.putIfAbsent(cell.name(), variable);
            }
        }
    }
}
