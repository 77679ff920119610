package dev.bcl.runtime.ewon.script;

import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The requests that wait for the BASIC task, and the handlers that can post more. */
public final class RequestQueue {
    static final int CAPACITY = 128;

    /** A power of two, with room for the cyclic section. */
    private static final int RING = 2 * CAPACITY;

    enum Kind {
        INIT,
        CYCLIC,
        EVENT,
        ERROR,
        /** From outside the script, with a {@link Caller}. */
        CALL
    }

    /** Who waits for a request from outside the script, and what it has printed to the page. */
    record Caller(Map<String, String> parameters, StringBuilder page, CompletableFuture<String> done) {}

    record Request(
            Kind kind, Action action, int info, @Nullable Caller caller) {}

    final CodeStrings strings;
    final Set<Handler> armed = new HashSet<>();

    private final Machine machine;
    private final ScriptLog log;

    /**
     * A ring buffer. A slot is not cleared when its request is taken: events recur, so {@link #post} often finds the
     * same request there and saves the store.
     */
    private final @Nullable Request[] waiting = new Request[RING];

    private int first;
    private int size;
    private boolean overflowing;

    public RequestQueue(Machine machine, CodeStrings strings, ScriptLog log) {
        this.machine = machine;
        this.strings = strings;
        this.log = log;
    }

    /** A handler for an event that may come at any time. */
    public Handler handler() {
        return handler(() -> true);
    }

    /** A handler for an event that, while the script is idle, can come only while a condition holds. */
    public Handler handler(BooleanSupplier canFire) {
        return new Handler(this, canFire);
    }

    /**
     * With control of the device: queues code from outside the script, such as a block of a web page.
     *
     * @param parameters the values of its {@code name!} variables
     * @return what it printed with {@code PRINT #0}; fails with its {@link Fault}, also if the queue is full
     */
    public CompletableFuture<String> submit(String code, Map<String, String> parameters) {
        Caller caller = new Caller(parameters, new StringBuilder(), new CompletableFuture<>());
        try {
            post(new Request(Kind.CALL, strings.prepare(code), 0, caller));
        } catch (Fault fault) {
            caller.done.completeExceptionally(fault);
        }
        return caller.done;
    }

    /**
     * With control of the device: does work for something outside the script. If it runs program code, it waits its turn
     * as a request. The result fails with the work's {@link Fault}.
     */
    public <T> CompletableFuture<T> perform(boolean runsCode, Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Runnable attempt = () -> {
            try {
                result.complete(work.get());
            } catch (Fault fault) {
                result.completeExceptionally(fault);
            }
        };
        if (runsCode) {
            Caller caller = new Caller(Map.of(), new StringBuilder(), new CompletableFuture<>());
            var unused = caller.done.whenComplete((page, thrown) -> result.completeExceptionally(
                    thrown != null ? thrown : Errors.failed("the expression has given no value")));
            post(new Request(Kind.CALL, Action.of(attempt), 0, caller));
        } else {
            attempt.run();
        }
        return result;
    }

    /** Whether the queue is half full. Events that can be delayed should then leave the room to those that cannot. */
    public boolean isCrowded() {
        return size >= CAPACITY / 2;
    }

    /** The cyclic section always has a place. An overflow is logged once, until the queue has drained. */
    @SuppressWarnings("ReferenceEquality") // It only spares a store.
    void post(Request request) {
        if (size < CAPACITY || request.kind == Kind.CYCLIC) {
            int place = (first + size++) & (RING - 1);
            if (waiting[place] != request) {
                waiting[place] = request;
            }
        } else {
            overflow(request);
        }
    }

    private void overflow(Request request) {
        drop(request, "the BASIC queue is full");
        if (!overflowing) {
            overflowing = true;
            String text = "BASIC queue overflow: more than " + CAPACITY + " requests wait, so new ones are dropped";
            log.scriptError(text);
            machine.reporter().notice(text);
        }
    }

    private static void drop(Request request, String why) {
        if (request.caller != null) {
            request.caller.done.completeExceptionally(Errors.failed(why));
        }
    }

    @Nullable
    Request take() {
        if (size == 0) {
            return null;
        }
        if (overflowing) {
            overflowing = size > CAPACITY / 2;
        }
        size--;
        int place = first++ & (RING - 1);
        Request request = Objects.requireNonNull(waiting[place]);
        if (request.kind == Kind.CALL) {
            waiting[place] = null;
        }
        return request;
    }

    int size() {
        return size;
    }

    boolean canGetMore() {
        for (Handler handler : armed) {
            if (handler.canFire.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }

    /** Drops all requests and cancels all handlers. */
    void clear() {
        List.copyOf(armed).forEach(handler -> handler.set(""));
        for (Request request = take(); request != null; request = take()) {
            drop(request, "the script has been stopped");
        }
    }
}
