package dev.bcl.tools.debug;

import dev.bcl.runtime.machine.Machine;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A line from the debugger's console, compiled against a running program. */
public interface ReplInput {
    /** Whether it is known to have a statement that may wait. */
    default boolean mayWait() {
        return false;
    }

    /**
     * Runs it on the device's thread, and gives an expression's value in words.
     *
     * @param libraries finds the objects whose built-ins the program calls
     * @param locals those of the stopped routine, which it may change
     */
    Optional<String> run(Machine machine, Function<Class<?>, Object> libraries, Map<String, Object> locals);
}
