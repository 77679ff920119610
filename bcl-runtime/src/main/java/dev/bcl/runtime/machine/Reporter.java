package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Frame;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Prints the program's output, and gives warnings their place in the source. */
public final class Reporter {
    /** How many different warnings are remembered, so that each is given once. */
    private static final int MOST_WARNINGS = 1000;

    private final Console console;
    private final Machine machine;
    private final Set<String> given = new HashSet<>();

    Reporter(Console console, Machine machine) {
        this.console = console;
        this.machine = machine;
    }

    /** A line of the program's own output. */
    public void print(String line) {
        machine.progressed();
        console.print(line);
    }

    /** One of the vendor's numbered run-time warnings. Each is given once for each source line. */
    public void warn(int number, String message) {
        once(Integer.toString(number), "warning: " + message + " (warning " + number + ")");
    }

    /** Says what was modelled instead of done. Each text is given once for each source line. */
    public void notice(String message) {
        once(message, "notice: " + message);
    }

    /** The call chain of the statement that is running now, or that raised an exception. */
    public List<Frame> locate(Throwable raised) {
        return machine.loaded()
                .map(program -> program.type().callChain(raised.getStackTrace()))
                .orElse(List.of());
    }

    private void once(String key, String text) {
        if (given.size() >= MOST_WARNINGS) {
            return;
        }
        List<Frame> chain = locate(new Throwable());
        String place = chain.isEmpty() ? "bcl" : chain.get(0).place();
        if (given.add(place + " " + key)) {
            console.report(place + ": " + text);
        }
    }
}
