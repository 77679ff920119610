package dev.bcl.engine.device;

import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.runtime.strings.GrowingText;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The points {@code var.name}, {@code var.name$} and {@code var.table(3)}, of whichever program is loaded. */
final class VariableSpace implements PointSpace {
    private final Machine machine;
    private final Map<String, Cell> cells = new HashMap<>();
    private @Nullable Instance indexed;

    VariableSpace(Machine machine) {
        this.machine = machine;
    }

    @Override
    public String prefix() {
        return "var";
    }

    @Override
    public Point find(String name) {
        int bracket = name.indexOf('(');
        Cell cell = cell((bracket < 0 ? name : name.substring(0, bracket)).strip(), bracket >= 0);
        boolean array = cell.get().getClass().isArray();
        if (!array && bracket >= 0) {
            throw new PointException("var." + cell.name() + " is not an array");
        }
        return array ? element(cell, bracket < 0 ? "" : name.substring(bracket)) : new Scalar(cell);
    }

    /** A name matches as it is spelt, or else in any letter case. A scalar and an array may share one. */
    private Cell cell(String name, boolean indexedName) {
        Instance program = machine.loaded().orElseThrow();
        if (indexed == null || indexed.code() != program.code()) {
            indexed = program;
            cells.clear();
            for (Cell cell : program.cells()) {
                if (!cell.isVisible()) {
                    continue;
                }
                String suffix = cell.get().getClass().isArray() ? "(" : "";
                cells.put(cell.name() + suffix, cell);
                cells.putIfAbsent(cell.name().toLowerCase(Locale.ROOT) + suffix, cell);
            }
        }
        for (String suffix : indexedName ? List.of("(", "") : List.of("", "(")) {
            Cell cell = cells.getOrDefault(name + suffix, cells.get(name.toLowerCase(Locale.ROOT) + suffix));
            if (cell != null) {
                return cell;
            }
        }
        List<String> names =
                program.cells().stream().filter(Cell::isVisible).map(Cell::name).toList();
        throw new PointException("unknown point var." + name + ": "
                + program.type().info().name() + " has no such variable" + Points.suggest("var.", name, "", names));
    }

    private static Point element(Cell cell, String subscripts) {
        List<Integer> dimensions = cell.dimensions();
        String[] indexes = subscripts.endsWith(")")
                ? subscripts.substring(1, subscripts.length() - 1).split(",", -1)
                : new String[0];
        StringJoiner name = new StringJoiner(",", "var." + cell.name() + "(", ")");
        int offset = indexes.length == dimensions.size() ? 0 : -1;
        for (int i = 0; offset >= 0 && i < indexes.length; i++) {
            String digits = indexes[i].strip();
            int index =
                    !digits.isEmpty() && digits.length() < 10 && digits.chars().allMatch(Character::isDigit)
                            ? Integer.parseInt(digits)
                            : -1;
            offset = index < 0 || index >= dimensions.get(i) ? -1 : offset * dimensions.get(i) + index;
            name.add(Integer.toString(index));
        }
        if (offset < 0) {
            String range =
                    dimensions.stream().map(count -> "0.." + (count - 1)).collect(Collectors.joining(",", "(", ")"));
            throw new PointException("unknown point var." + cell.name() + subscripts + ": the array's elements are var."
                    + cell.name() + range);
        }
        return new ArrayElement(name.toString(), cell, offset);
    }

    private static Object number(String point, Object current, Object value) {
        if (current instanceof Float) {
            return Values.real(point, value);
        }
        return Values.int32(point, value);
    }

    private record Scalar(Cell cell) implements Point {
        @Override
        public String name() {
            return "var." + cell.name();
        }

        @Override
        public Object get() {
            Object value = cell.get();
            return value instanceof Number ? value : value instanceof Buffer buffer ? buffer.text() : value.toString();
        }

        @Override
        public Object accept(Object value) {
            Object current = cell.get();
            if (current instanceof Number) {
                return number(name(), current, value);
            }
            return Values.text(
                    name(), value, current instanceof Buffer buffer ? buffer.capacity() - 1 : Integer.MAX_VALUE);
        }

        @Override
        public void set(Object value) {
            if (cell.get() instanceof Buffer buffer) {
                buffer.set((String) value);
            } else if (cell.get() instanceof GrowingText text) {
                text.set((String) value);
            } else {
                cell.set(value);
            }
        }

        @Override
        public boolean announces() {
            return false;
        }
    }

    private record ArrayElement(String name, Cell cell, int offset) implements Point {
        @Override
        public Object get() {
            return java.lang.reflect.Array.get(cell.get(), offset);
        }

        @Override
        public Object accept(Object value) {
            return number(name, get(), value);
        }

        @Override
        public void set(Object value) {
            java.lang.reflect.Array.set(cell.get(), offset, value);
        }

        @Override
        public boolean announces() {
            return false;
        }
    }
}
