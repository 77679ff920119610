package dev.bcl.tools.reload;

import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.tools.debug.ReplInput;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A line of console input as a class of its own, which works on the variables of the running program. */
record ReplClass(ProgramClass type, Instance running, ReplSyntax.Splice splice, boolean mayWait) implements ReplInput {
    @Override
    public Optional<String> run(Machine machine, Function<Class<?>, Object> libraries, Map<String, Object> locals) {
        Instance replInstance = type.instantiate(
                machine, wanted -> wanted.isInstance(running.code()) ? running.code() : libraries.apply(wanted));
        Map<String, Cell> visible = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        replInstance.cells().stream().filter(Cell::isVisible).forEach(cell -> visible.put(cell.name(), cell));
        Map<String, Cell> lent = new HashMap<>();
        locals.forEach((name, value) -> {
            Object held = value instanceof Long unsigned ? (Object) unsigned.intValue() : value;
            Cell cell = visible.get(name);
            if (cell != null && cell.get().getClass() == held.getClass()) {
                cell.set(held);
                lent.put(name, cell);
            }
        });
        machine.call(replInstance.code(), CompiledProgram.MAIN);
        lent.forEach((name, cell) -> locals.put(
                name,
                locals.get(name) instanceof Long ? (Object) Integer.toUnsignedLong((Integer) cell.get()) : cell.get()));
        // Hidden results may share a name, one for each type; the line's own is text.
        return replInstance.cells().stream()
                .filter(cell ->
                        cell.name().equals(splice.result()) && (cell.isVisible() || cell.get() instanceof String))
                .findFirst()
                .map(cell -> splice.shown()
                        .apply(cell.get() instanceof Buffer buffer ? buffer.text() : Values.show(cell.get())));
    }
}
