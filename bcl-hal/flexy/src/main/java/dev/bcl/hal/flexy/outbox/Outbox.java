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

/** The latest letters of each kind, and those that wait for an answer. It is used only with control of the device. */
public final class Outbox {
    /** Behind a kind's point, names the one that shows its latest letter. */
    public static final String LAST = ".last";

    /** How long a simulated service takes. */
    static final long LATENCY = 100 * Machine.MILLISECOND;

    private static final long PATIENCE = 10 * Machine.SECOND;
    private static final int SHOWN = 30;
    private static final int MAX_MESSAGES = 10_000;
    private static final long MAX_CHARACTERS = 16 << 20;

    /** What a test answers with. Only HTTP has a status and headers. */
    public record Answer(int status, Map<String, String> headers, String data) {}

    private static final class Tray {
        final Deque<OutboxMessage> unread = new ArrayDeque<>();
        final Deque<CompletableFuture<Optional<Answer>>> questions = new ArrayDeque<>();
        long characters;
        int count;

        @Nullable
        OutboxMessage last;

        OutboxMessage remove() {
            characters -= unread.element().size();
            return unread.remove();
        }
    }

    private record Sent(Instant date, OutboxMessage letter) {}

    private final Deque<Sent> latest = new ArrayDeque<>();
    private final Machine machine;
    private final Changes changes;
    private final Map<OutboxMessage.Kind, Tray> trays = new EnumMap<>(OutboxMessage.Kind.class);
    private @Nullable Runnable listener;

    public Outbox(Machine machine, Changes changes) {
        this.machine = machine;
        this.changes = changes;
    }

    private Tray tray(OutboxMessage.Kind kind) {
        return trays.computeIfAbsent(kind, key -> new Tray());
    }

    /** Names what runs after each letter. */
    public void onLetter(Runnable next) {
        listener = next;
    }

    void add(OutboxMessage letter) {
        Tray tray = tray(letter.kind());
        while (!tray.unread.isEmpty()
                && (tray.unread.size() == MAX_MESSAGES || tray.characters + letter.size() > MAX_CHARACTERS)) {
            tray.remove();
        }
        tray.unread.add(letter);
        tray.characters += letter.size();
        tray.count++;
        tray.last = letter;
        latest.addFirst(new Sent(machine.date(), letter));
        if (latest.size() > SHOWN) {
            latest.removeLast();
        }
        if (changes.wanted()) {
            changes.announce(letter.kind().point() + LAST, letter.toString());
        }
        if (listener != null) {
            listener.run();
        }
    }

    /** Adds a letter, and gives a result a moment later. */
    <T> CompletableFuture<T> deliver(OutboxMessage letter, T result) {
        CompletableFuture<T> done = new CompletableFuture<>();
        machine.at(machine.now() + LATENCY, () -> done.complete(result));
        add(letter);
        return done;
    }

    /** Adds a letter, and gives the answer, or nothing if none comes in time. */
    CompletableFuture<Optional<Answer>> ask(OutboxMessage letter) {
        CompletableFuture<Optional<Answer>> question = new CompletableFuture<>();
        Tray tray = tray(letter.kind());
        tray.questions.add(question);
        machine.at(machine.now() + PATIENCE, () -> {
            question.complete(Optional.empty());
            tray.questions.removeIf(CompletableFuture::isDone);
        });
        add(letter);
        return question;
    }

    public boolean awaitsAnswer(OutboxMessage.Kind kind) {
        return !tray(kind).questions.isEmpty();
    }

    /** Answers the oldest letter of a kind that waits. Without an answer, its server cannot be reached. */
    public void answer(OutboxMessage.Kind kind, Optional<Answer> answer) {
        tray(kind).questions.remove().complete(answer);
    }

    /** After a restart nobody waits for an answer. */
    public void dropPending() {
        trays.values().forEach(tray -> tray.questions.clear());
    }

    /** Takes the letters of a kind up to the first that is wanted, and says whether there is one. */
    public boolean takeThrough(OutboxMessage.Kind kind, Predicate<OutboxMessage> wanted) {
        Tray tray = tray(kind);
        boolean found = tray.unread.stream().anyMatch(wanted);
        for (boolean more = found; more; ) {
            more = !wanted.test(tray.remove());
        }
        return found;
    }

    /** The letters of a kind that have not been taken, oldest first. */
    public List<OutboxMessage> unread(OutboxMessage.Kind kind) {
        return List.copyOf(tray(kind).unread);
    }

    /** The latest letters of all kinds, newest first, each with its time of day. */
    public List<List<String>> describe() {
        DateTimeFormatter time = DateTimeFormatter.ofPattern("HH:mm:ss")
                .withZone(machine.timing().zone());
        return latest.stream()
                .map(sent -> List.of(time.format(sent.date), sent.letter.kind() + " " + sent.letter))
                .toList();
    }

    /** How many letters of a kind there have ever been. */
    public int count(OutboxMessage.Kind kind) {
        return tray(kind).count;
    }

    /** The latest letter of a kind on one line; empty if there is none. */
    public String last(OutboxMessage.Kind kind) {
        return Objects.toString(tray(kind).last, "");
    }
}
