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

    /** Schedules an action as {@link ScheduledActions#request} does, and returns its id. */
    int request(String kind, String what, ScheduledActions.Work work) {
        return request(kind, what, 0, work);
    }

    /** Schedules an action that holds {@code bytes} to send. */
    int request(String kind, String what, long bytes, ScheduledActions.Work work) {
        return actions.request(
                kind,
                what,
                bytes,
                id -> wan.isUp() ? work.start(id) : CompletableFuture.completedFuture(Outcomes.NO_CONNECTION));
    }

    /**
     * Turns a service's answer into the action's outcome, with control of the device. An error in that fails the
     * action.
     */
    static <T> CompletableFuture<Integer> then(
            Machine machine, CompletableFuture<T> answer, Function<T, Integer> outcome) {
        return answer.thenApplyAsync(outcome, machine::post);
    }

    /** Replaces line breaks, which in a mail or HTTP header would start another header. */
    static String oneLine(String text) {
        return text.replaceAll("[\\r\\n\\x00]+", " ");
    }
}
