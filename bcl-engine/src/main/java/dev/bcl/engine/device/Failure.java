package dev.bcl.engine.device;

import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.machine.Machine;
import java.util.List;

/**
 * The run-time error that ended a program.
 *
 * @param number the vendor's error number, or -1
 * @param chain the BASIC call chain, innermost first; empty if no statement was running
 */
public record Failure(String message, int number, List<Frame> chain) {
    static Failure of(Throwable cause, Machine machine) {
        String message = cause instanceof StackOverflowError
                ? "calls are nested too deep for the Java stack"
                : cause instanceof OutOfMemoryError
                        ? "the Java heap is full; raise it with -Xmx"
                        : String.valueOf(cause.getMessage());
        int number = cause instanceof Fault fault
                ? fault.number(machine.loaded().orElseThrow().type().info())
                : -1;
        return new Failure(message, number, machine.reporter().locate(cause));
    }

    /** The place and cause, then a line for each call, with repeats counted. */
    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder(chain.isEmpty() ? "bcl" : chain.get(0).place());
        text.append(": error: ").append(message).append(number < 0 ? "" : " (error " + number + ")");
        int repeats = 1;
        for (int i = 1; i < chain.size(); i++) {
            if (i + 1 < chain.size() && call(i).equals(call(i + 1))) {
                repeats++;
            } else {
                text.append("\n  ").append(call(i)).append(repeats > 1 ? " (" + repeats + " times)" : "");
                repeats = 1;
            }
        }
        return text.toString();
    }

    private String call(int caller) {
        return "in " + chain.get(caller - 1).routine() + ", called from "
                + chain.get(caller).place();
    }
}
