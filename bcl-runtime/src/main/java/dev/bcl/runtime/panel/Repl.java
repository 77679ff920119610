package dev.bcl.runtime.panel;

import java.util.Map;
import java.util.Optional;

/** A part of a board whose firmware runs code in strings anyway, and so runs the lines of the debugger's console. */
public interface Repl {
    /**
     * On the device's thread: runs a statement, or gives the value of an expression behind a question mark.
     *
     * @param locals those of the stopped routine, which it may change
     */
    Optional<String> run(String line, Map<String, Object> locals);
}
