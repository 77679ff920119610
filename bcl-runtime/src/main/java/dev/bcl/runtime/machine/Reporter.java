package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Frame;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Prints the program's output, and gives warnings their place in the source. */
public final class Reporter {
    /** How many different warnings are remembered, so that each is given once. */
    private static final int MAX_WARNINGS = 1000;

    private static final int MAX_LINE_LENGTH = 1 << 16;

    private final StringBuilder unfinished = new StringBuilder();
    private final Console console;
    private final Machine machine;
    private final Set<String> reported = new HashSet<>();
    private Consumer<Fault> onUnhandled = fault -> {};

    Reporter(Console console, Machine machine) {
        this.console = console;
        this.machine = machine;
    }

    /** A line of the program's own output. */
    public void print(String line) {
        flush();
        machine.progressed();
        console.print(line);
    }

    /** Appends to the unfinished line of output. */
    public void write(String text) {
        machine.progressed();
        if (unfinished.append(text).length() >= MAX_LINE_LENGTH) {
            endLine();
        }
    }

    /** The length of the unfinished line. */
    public int column() {
        return unfinished.length();
    }

    public void endLine() {
        String line = unfinished.toString();
        unfinished.setLength(0);
        print(line);
    }

    /** Finishes the line, if one is begun. */
    public void flush() {
        if (column() > 0) {
            endLine();
        }
    }

    /** One of the vendor's numbered run-time warnings. Each is given once for each source line. */
    public void warn(int number, String message) {
        once(Integer.toString(number), "warning: " + message + " (warning " + number + ")");
    }

    /** A run-time warning that has no number. Each text is given once for each source line. */
    public void warn(String message) {
        once(message, "warning: " + message);
    }

    /** Says what was modelled instead of done. Each text is given once for each source line. */
    public void notice(String message) {
        once(message, "notice: " + message);
    }

    /** A notice about the device as a whole. It names no source line, and is given once. */
    public void noticeOfDevice(String message) {
        if (reported.size() < MAX_WARNINGS && reported.add("bcl " + message)) {
            console.report("bcl: notice: " + message);
        }
    }

    /** An error that the program has handled. Each text is given once for each source line. */
    public void handled(Fault fault, String text) {
        once(fault, text, "warning: " + text);
    }

    /** An error that the program has not handled, in a dialect whose device goes on after one. */
    public void unhandled(Fault fault) {
        onUnhandled.accept(fault);
    }

    /** Sets the listener for each {@link #unhandled} error. */
    public void onUnhandled(Consumer<Fault> listener) {
        onUnhandled = listener;
    }

    /** The call chain of the statement that is running now, or that raised an exception. */
    public List<Frame> locate(Throwable raised) {
        return machine.loaded()
                .map(program -> program.type().callChain(raised.getStackTrace()))
                .orElse(List.of());
    }

    private void once(String key, String text) {
        if (reported.size() < MAX_WARNINGS) {
            once(new Throwable(), key, text);
        }
    }

    private void once(Throwable raised, String key, String text) {
        if (reported.size() >= MAX_WARNINGS) {
            return;
        }
        List<Frame> chain = locate(raised);
        String place = chain.isEmpty() ? "bcl" : chain.get(0).place();
        if (reported.add(place + " " + key)) {
            console.report(place + ": " + text);
        }
    }
}
