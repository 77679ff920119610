package dev.bcl.hal.barix.system;

import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables of the loaded program by the names that web pages and SNMP use: {@code n}, {@code S$},
 * {@code D(3,7)}.
 */
public final class ProgramVariables {
    private static final Pattern NAME = Pattern.compile("(\\w+\\$?)(?:\\((\\d{1,9})(?:,(\\d{1,9}))?\\))?");

    /**
     * A variable or an element of an array.
     *
     * @param reader gives an {@code Integer} or a {@code String}
     * @param maxLength the characters that a string can hold
     * @param writer null if it is read-only
     */
    public record Variable(
            Supplier<Object> reader,
            int maxLength,
            @Nullable Consumer<Object> writer) {}

    private final Machine machine;
    private final WallClock clock;
    private final Events events;
    private final int significantLength;
    private final Map<String, Cell> cells = new HashMap<>();
    private @Nullable CompiledProgram indexed;

    public ProgramVariables(Machine machine, Edition edition, WallClock clock, Events events) {
        this.machine = machine;
        this.clock = clock;
        this.events = events;
        significantLength = edition == Edition.OF_2004 ? 5 : 32;
    }

    /** Empty for an unknown name, or an index out of range. Case is ignored. */
    public Optional<Variable> find(String written) {
        Matcher name = NAME.matcher(written.replace(" ", ""));
        if (!name.matches()) {
            return Optional.empty();
        }
        List<Integer> indexes = Stream.of(name.group(2), name.group(3))
                .filter(Objects::nonNull)
                .map(Integer::valueOf)
                .toList();
        String key = key(name.group(1));
        if (key.equals("_DTS_") && indexes.isEmpty()) {
            return Optional.of(new Variable(clock::seconds, 0, value -> clock.setSeconds((Integer) value)));
        }
        if (key.equals("_TMR_") && indexes.size() == 1 && indexes.get(0) <= 4) {
            return Optional.of(new Variable(() -> events.timer(indexes.get(0)), 0, null));
        }
        return Optional.ofNullable(cells().get(key)).flatMap(cell -> access(cell, indexes));
    }

    private static Optional<Variable> access(Cell cell, List<Integer> indexes) {
        if (cell.get() instanceof int[] array) {
            List<Integer> sizes = cell.dimensions();
            int offset = indexes.size() == sizes.size() ? 0 : -1;
            for (int i = 0; offset >= 0 && i < sizes.size(); i++) {
                offset = indexes.get(i) < sizes.get(i) ? offset * sizes.get(i) + indexes.get(i) : -1;
            }
            int at = offset;
            return at < 0
                    ? Optional.empty()
                    : Optional.of(new Variable(() -> array[at], 0, value -> array[at] = (Integer) value));
        }
        if (!indexes.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                cell.get() instanceof Buffer buffer
                        ? new Variable(buffer::text, buffer.capacity() - 1, value -> buffer.set((String) value))
                        : new Variable(cell::get, 0, cell::set));
    }

    private Map<String, Cell> cells() {
        Instance program = machine.loaded().orElseThrow();
        if (indexed != program.code()) {
            indexed = program.code();
            cells.clear();
            program.cells().stream().filter(Cell::isVisible).forEach(cell -> cells.put(key(cell.name()), cell));
        }
        return cells;
    }

    private String key(String name) {
        String suffix = name.endsWith("$") ? "$" : "";
        return name.substring(0, Math.min(significantLength, name.length() - suffix.length()))
                        .toUpperCase(Locale.ROOT)
                + suffix;
    }
}
