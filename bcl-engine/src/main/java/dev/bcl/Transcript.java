package dev.bcl;

import dev.bcl.runtime.machine.Console;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the latest output and messages of a device, and passes each on. */
final class Transcript implements Console {
    static final int KEPT = 10_000;

    private final Deque<String> output = new ArrayDeque<>();
    private final Deque<String> messages = new ArrayDeque<>();
    private final Consumer<String> onOutput;
    private final Consumer<String> onMessage;

    Transcript(Consumer<String> onOutput, Consumer<String> onMessage) {
        this.onOutput = onOutput;
        this.onMessage = onMessage;
    }

    @Override
    public void print(String line) {
        keep(output, line);
        onOutput.accept(line);
    }

    @Override
    public void report(String message) {
        keep(messages, message);
        onMessage.accept(message);
    }

    private synchronized void keep(Deque<String> lines, String line) {
        if (lines.size() == KEPT) {
            lines.remove();
        }
        lines.add(line);
    }

    synchronized List<String> output() {
        return List.copyOf(output);
    }

    synchronized List<String> messages() {
        return List.copyOf(messages);
    }
}
