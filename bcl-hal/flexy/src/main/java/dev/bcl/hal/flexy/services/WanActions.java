package dev.bcl.hal.flexy.services;

import dev.bcl.hal.flexy.link.NetworkLink;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.runtime.machine.Machine;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Schedules the actions that need the WAN. While that is down, they end with an error. */
final class WanActions {
    private final ScheduledActions actions;
    private final NetworkLink wan;

    WanActions(ScheduledActions actions, NetworkLink wan) {
        this.actions = actions;
        this.wan = wan;
    }

    /** Gives the action's id. */
    int request(String lane, String what, ScheduledActions.Work work) {
        return request(lane, what, 0, work);
    }

    /** The same for one that holds some bytes to send. */
    int request(String lane, String what, long bytes, ScheduledActions.Work work) {
        return actions.request(
                lane,
                what,
                bytes,
                id -> wan.isUp() ? work.start(id) : CompletableFuture.completedFuture(Outcomes.NO_CONNECTION));
    }

    /** Goes on with an adapter's answer with control of the device. An error there fails the action. */
    static <T> CompletableFuture<Integer> then(
            Machine machine, CompletableFuture<T> answer, Function<T, Integer> outcome) {
        return answer.thenApplyAsync(outcome, machine::post);
    }

    /** Text for a header, in which a line break would start another. */
    static String oneLine(String text) {
        return text.replaceAll("[\\r\\n\\x00]+", " ");
    }
}
