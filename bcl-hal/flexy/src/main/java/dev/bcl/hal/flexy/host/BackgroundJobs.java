package dev.bcl.hal.flexy.host;

import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.settings.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;

/**
 * Does the waiting for scheduled actions, each on a thread of its own. Only one action of each kind is in progress, so
 * the threads are few.
 */
final class BackgroundJobs {
    /** A server that sends a byte now and then never times out, so a whole action may take only this many timeouts. */
    private static final int TIMEOUTS_PER_ACTION = 6;

    /** Work that waits. It must not touch the device. */
    interface Job<T> {
        /** {@code timeout} is how long the server may be silent. */
        T run(Duration timeout) throws IOException;
    }

    private final Settings settings;
    private final ErrorLog errorLog;
    private final Set<Thread> running = ConcurrentHashMap.newKeySet();

    BackgroundJobs(Settings settings, ErrorLog errorLog) {
        this.settings = settings;
        this.errorLog = errorLog;
    }

    /** Starts a job that gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> run(String what, Job<Integer> job) {
        return run(what, job, outcome -> outcome);
    }

    /** Starts a job. If it fails, the reason is logged and the result is made from the outcome. */
    <T> CompletableFuture<T> run(String what, Job<T> job, IntFunction<T> failed) {
        Duration timeout = Duration.ofSeconds(settings.system().number("ActionTimeout", 1, 3600, 20));
        long seconds = TIMEOUTS_PER_ACTION * timeout.toSeconds();
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> work(job, timeout, result), "bcl-action");
        thread.setDaemon(true);
        running.add(thread);
        thread.start();
        return result.orTimeout(seconds, TimeUnit.SECONDS).handle((value, thrown) -> {
            boolean wanted = running.remove(thread);
            if (thrown == null) {
                return value;
            }
            boolean late = thrown instanceof TimeoutException;
            if (late) {
                thread.interrupt();
            }
            if (wanted) {
                errorLog.report(
                        what + ": " + (late ? "it has taken more than " + seconds + " s" : thrown.getMessage()));
            }
            return failed.apply(
                    thrown instanceof ServerRefusal refusal
                            ? refusal.outcome
                            : late || thrown instanceof IOException ? Outcomes.NO_CONNECTION : Outcomes.FAILED);
        });
    }

    private static <T> void work(Job<T> job, Duration timeout, CompletableFuture<T> result) {
        try {
            result.complete(job.run(timeout));
        } catch (IOException | RuntimeException e) {
            result.completeExceptionally(e);
        }
    }

    /** Logs why an action cannot begin, and gives its failed outcome. */
    CompletableFuture<Integer> refuse(String why) {
        errorLog.report(why);
        return CompletableFuture.completedFuture(Outcomes.FAILED);
    }

    /** Breaks off all jobs. */
    void stop() {
        for (Thread thread : List.copyOf(running)) {
            running.remove(thread);
            thread.interrupt();
        }
    }
}
