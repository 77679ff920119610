package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Gives each scheduled action its id and status, and posts ONSTATUS when it ends. The actions of one kind, such as
 * mail, run one after another, so a slow server holds up no other kind.
 */
@Library("ewon")
public final class ScheduledActions {
    static final int IN_PROGRESS = -1;

    private static final int NOT_FOUND = -2;
    private static final int MAX_REMEMBERED = 20;
    private static final int MAX_WAITING = 1000;
    private static final int MAX_BYTES = 32 << 20;

    /** The work of an action. It starts with control of the device, must not wait, and may end on any thread. */
    public interface Work {
        /** Gives one of the {@link Outcomes}. */
        CompletableFuture<Integer> start(int id);
    }

    private record Pending(int id, String kind, String what, long bytes, Work work) {}

    private final Machine machine;
    private final EventLog log;
    private final Handler handler;
    /** By kind. The first action of each queue is in progress. */
    private final Map<String, Deque<Pending>> queues = new LinkedHashMap<>();

    private final Set<Integer> open = new HashSet<>();
    private long openBytes;
    private final Map<Integer, Integer> ended = new LinkedHashMap<>();
    private int lastId;
    private int actionId;
    private int boots;

    public ScheduledActions(Machine machine, RequestQueue queue, EventLog log) {
        this.machine = machine;
        this.log = log;
        this.handler = queue.handler(this::isBusy);
    }

    @Builtin(
            name = "ONSTATUS",
            effect = Effect.TIMED,
            usage = "ONSTATUS [action$]",
            summary = "Sets the action for the end of a scheduled action; EVTINFO is its id.")
    public void onStatus(String action) {
        handler.set(action);
    }

    @Builtin(name = "ONSTATUS", effect = Effect.TIMED)
    public void onStatus() {
        onStatus("");
    }

    /** Schedules what the script asks for, and makes its id the ACTIONID. {@code what} goes into the log, so it must hold no password. */
    public int request(String kind, String what, Work work) {
        return request(kind, what, 0, work);
    }

    /** Schedules an action that holds {@code bytes} to send, which count against the limit for all waiting actions. */
    public int request(String kind, String what, long bytes, Work work) {
        Pending action = new Pending(++lastId, kind, what, bytes, work);
        schedule(action);
        actionId = action.id;
        return actionId;
    }

    private void schedule(Pending action) {
        machine.progressed();
        if (open.size() >= MAX_WAITING || openBytes + action.bytes > MAX_BYTES) {
            machine.reporter()
                    .notice(
                            open.size() >= MAX_WAITING
                                    ? MAX_WAITING + " scheduled actions wait, which is the limit, so new ones fail"
                                    : "the scheduled actions that wait hold at most " + (MAX_BYTES >> 20)
                                            + " MiB, so this one fails");
            end(action, Outcomes.QUEUE_FULL);
            return;
        }
        open.add(action.id);
        openBytes += action.bytes;
        Deque<Pending> waiting = queues.computeIfAbsent(action.kind, key -> new ArrayDeque<>());
        waiting.add(action);
        if (waiting.size() == 1) {
            start(action);
        }
    }

    private void start(Pending action) {
        int boot = boots;
        CompletableFuture<Integer> outcome;
        try {
            outcome = action.work.start(action.id);
        } catch (Fault fault) {
            explain(action, fault);
            outcome = CompletableFuture.completedFuture(Outcomes.FAILED);
        }
        var unused = outcome.whenComplete((code, thrown) -> machine.post(() -> {
            if (boot == boots) {
                if (thrown != null && thrown.getCause() instanceof Fault fault) {
                    explain(action, fault);
                }
                finish(action, code == null ? Outcomes.FAILED : code);
            }
        }));
    }

    private void explain(Pending action, Fault fault) {
        String text = action.what + ": " + fault.getMessage();
        log.add(EventLog.ERROR, "scheduler", text);
        machine.reporter().noticeOfDevice(text);
    }

    private void finish(Pending action, int code) {
        Deque<Pending> waiting = Objects.requireNonNull(queues.get(action.kind));
        waiting.remove();
        end(action, code);
        if (waiting.isEmpty()) {
            queues.remove(action.kind);
        } else {
            start(waiting.element());
        }
    }

    private void end(Pending action, int code) {
        openBytes -= open.remove(action.id) ? action.bytes : 0;
        ended.put(action.id, code);
        if (ended.size() > MAX_REMEMBERED) {
            ended.remove(ended.keySet().iterator().next());
        }
        if (code != Outcomes.DONE) {
            log.add(EventLog.ERROR, "scheduler", action.what + " ended with error " + code);
        }
        machine.externalChange();
        handler.fire(action.id);
    }

    /** The value of ACTIONID. */
    public int actionId() {
        return actionId;
    }

    public void setActionId(int id) {
        actionId = id;
    }

    /** The value of ACTIONSTAT. */
    public int status() {
        machine.polled();
        return open.contains(actionId) ? IN_PROGRESS : ended.getOrDefault(actionId, NOT_FOUND);
    }

    public boolean isBusy() {
        return !open.isEmpty();
    }

    /** SCHRST: cancels the actions that have not begun. */
    public void cancelWaiting() {
        for (Deque<Pending> waiting : queues.values()) {
            Pending running = waiting.remove();
            waiting.forEach(action -> end(action, Outcomes.CANCELED));
            waiting.clear();
            waiting.add(running);
        }
    }

    /** A restart forgets all actions. */
    public void reset() {
        boots++;
        queues.clear();
        open.clear();
        openBytes = 0;
        ended.clear();
        lastId = 0;
        actionId = 0;
    }
}
