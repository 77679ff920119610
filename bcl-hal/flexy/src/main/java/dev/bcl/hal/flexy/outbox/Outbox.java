package dev.bcl.hal.flexy.outbox;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The latest messages of each kind that a script has sent, and the requests that wait for an answer. It is used only
 * with control of the device.
 */
public final class Outbox {
    /** The suffix of the point that shows a kind's latest message, as in {@code outbox.mail.last}. */
    public static final String LAST = ".last";

    /** How long a simulated service takes. */
    static final long LATENCY = 100 * Machine.MILLISECOND;

    private static final long ANSWER_TIMEOUT = 10 * Machine.SECOND;
    private static final int MAX_SHOWN = 30;
    private static final int MAX_MESSAGES = 10_000;
    private static final long MAX_CHARACTERS = 16 << 20;

    /** What a test answers with. Only HTTP has a status and headers. */
    public record Answer(int status, Map<String, String> headers, String data) {}

    private static final class KindQueue {
        final Deque<OutboxMessage> unread = new ArrayDeque<>();
        final Deque<CompletableFuture<Optional<Answer>>> pending = new ArrayDeque<>();
        long characters;
        int count;

        @Nullable
        OutboxMessage last;

        OutboxMessage remove() {
            characters -= unread.element().size();
            return unread.remove();
        }
    }

    private record Sent(Instant date, OutboxMessage message) {}

    private final Deque<Sent> latest = new ArrayDeque<>();
    private final Machine machine;
    private final Changes changes;
    private final Map<OutboxMessage.Kind, KindQueue> queues = new EnumMap<>(OutboxMessage.Kind.class);
    private @Nullable Runnable listener;

    public Outbox(Machine machine, Changes changes) {
        this.machine = machine;
        this.changes = changes;
    }

    private KindQueue queue(OutboxMessage.Kind kind) {
        return queues.computeIfAbsent(kind, key -> new KindQueue());
    }

    /** Sets the listener that runs after each new message. */
    public void onMessage(Runnable next) {
        listener = next;
    }

    void add(OutboxMessage message) {
        KindQueue queue = queue(message.kind());
        while (!queue.unread.isEmpty()
                && (queue.unread.size() == MAX_MESSAGES || queue.characters + message.size() > MAX_CHARACTERS)) {
            queue.remove();
        }
        queue.unread.add(message);
        queue.characters += message.size();
        queue.count++;
        queue.last = message;
        latest.addFirst(new Sent(machine.date(), message));
        if (latest.size() > MAX_SHOWN) {
            latest.removeLast();
        }
        if (changes.wanted()) {
            changes.announce(message.kind().point() + LAST, message.toString());
        }
        if (listener != null) {
            listener.run();
        }
    }

    /** Adds a message, and completes with {@code result} after {@link #LATENCY}. */
    <T> CompletableFuture<T> deliver(OutboxMessage message, T result) {
        CompletableFuture<T> done = new CompletableFuture<>();
        machine.at(machine.now() + LATENCY, () -> done.complete(result));
        add(message);
        return done;
    }

    /** Adds a request, and completes with its answer, or with nothing if none comes in time. */
    CompletableFuture<Optional<Answer>> ask(OutboxMessage message) {
        CompletableFuture<Optional<Answer>> answer = new CompletableFuture<>();
        KindQueue queue = queue(message.kind());
        queue.pending.add(answer);
        machine.at(machine.now() + ANSWER_TIMEOUT, () -> {
            answer.complete(Optional.empty());
            queue.pending.removeIf(CompletableFuture::isDone);
        });
        add(message);
        return answer;
    }

    public boolean awaitsAnswer(OutboxMessage.Kind kind) {
        return !queue(kind).pending.isEmpty();
    }

    /** Answers the oldest waiting request of a kind. An empty answer means that the server cannot be reached. */
    public void answer(OutboxMessage.Kind kind, Optional<Answer> answer) {
        queue(kind).pending.remove().complete(answer);
    }

    /** Forgets the requests that wait for an answer, as a restart does. */
    public void dropPending() {
        queues.values().forEach(queue -> queue.pending.clear());
    }

    /**
     * Removes the unread messages of a kind up to and including the first wanted one. Returns false, and removes none,
     * if none is wanted.
     */
    public boolean takeThrough(OutboxMessage.Kind kind, Predicate<OutboxMessage> wanted) {
        KindQueue queue = queue(kind);
        boolean found = queue.unread.stream().anyMatch(wanted);
        for (boolean more = found; more; ) {
            more = !wanted.test(queue.remove());
        }
        return found;
    }

    /** The messages of a kind that have not been taken, oldest first. */
    public List<OutboxMessage> unread(OutboxMessage.Kind kind) {
        return List.copyOf(queue(kind).unread);
    }

    /** The latest messages of all kinds, newest first, each with its time of day. */
    public List<List<String>> describe() {
        DateTimeFormatter time = DateTimeFormatter.ofPattern("HH:mm:ss")
                .withZone(machine.timing().zone());
        return latest.stream()
                .map(sent -> List.of(time.format(sent.date), sent.message.kind() + " " + sent.message))
                .toList();
    }

    /** How many messages of a kind there have ever been. */
    public int count(OutboxMessage.Kind kind) {
        return queue(kind).count;
    }

    /** The latest message of a kind on one line; empty if there is none. */
    public String last(OutboxMessage.Kind kind) {
        return Objects.toString(queue(kind).last, "");
    }
}
