package dev.bcl.tools.panel.session;

import dev.bcl.runtime.machine.Console;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** A device's console: it passes each line on, and keeps the latest for the page. */
final class ConsoleLog implements Console {
    private static final int LINES = 1000;
    private static final int MAX_LENGTH = 2000;

    final Journal<View.Line> lines;
    private final Console terminal;
    private final Predicate<String> isError;
    private final LongSupplier time;
    private final Consumer<String> onPrint;

    ConsoleLog(Console terminal, int devices, LongSupplier time, Consumer<String> onPrint, Predicate<String> isError) {
        this.isError = isError;
        lines = new Journal<>(LINES, devices);
        this.terminal = terminal;
        this.time = time;
        this.onPrint = onPrint;
    }

    @Override
    public void print(String line) {
        terminal.print(line);
        add(View.Voice.PRINT, line);
        onPrint.accept(line);
    }

    @Override
    public void report(String message) {
        report(isError.test(message) ? View.Voice.ERROR : View.Voice.WARNING, message);
    }

    void report(View.Voice voice, String message) {
        terminal.report(message);
        add(voice, message);
    }

    /** Adds a line that only the page shows. */
    void add(View.Voice voice, String text) {
        lines.add(new View.Line(
                View.millis(time.getAsLong()),
                voice,
                text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text));
    }
}
