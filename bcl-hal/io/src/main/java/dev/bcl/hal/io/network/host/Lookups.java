package dev.bcl.hal.io.network.host;

import dev.bcl.runtime.outside.Ipv4;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Name look-ups and pings, which the JDK offers only as blocking calls. */
final class Lookups {
    private static final int THREADS = 8;
    private static final int QUEUE = 256;

    private interface Lookup<T> {
        T call() throws IOException;
    }

    private final Set<Runnable> giveUps = ConcurrentHashMap.newKeySet();
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, 5, TimeUnit.SECONDS, new ArrayBlockingQueue<>(QUEUE), task -> {
                Thread thread = new Thread(task, "bcl-lookup");
                thread.setDaemon(true);
                return thread;
            });

    Lookups() {
        threads.allowCoreThreadTimeOut(true);
    }

    CompletableFuture<Optional<Ipv4>> resolve(String name) {
        return start(Optional.empty(), () -> {
            for (InetAddress address : InetAddress.getAllByName(name)) {
                if (address instanceof Inet4Address) {
                    return Optional.of(Addresses.ipv4(address));
                }
            }
            return Optional.empty();
        });
    }

    CompletableFuture<OptionalInt> ping(Ipv4 address, int timeoutMillis) {
        return start(OptionalInt.empty(), () -> {
            long start = System.nanoTime();
            // To the JDK, a timeout of 0 means none.
            return Addresses.inet(address).isReachable(Math.max(1, timeoutMillis))
                    ? OptionalInt.of((int) Math.max(1, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)))
                    : OptionalInt.empty();
        });
    }

    private <T> CompletableFuture<T> start(T noAnswer, Lookup<T> lookup) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Runnable giveUp = () -> answer.complete(noAnswer);
        giveUps.add(giveUp);
        try {
            threads.execute(() -> {
                try {
                    answer.complete(lookup.call());
                } catch (IOException | IllegalArgumentException e) {
                    giveUp.run();
                } finally {
                    giveUps.remove(giveUp);
                }
            });
        } catch (RejectedExecutionException e) {
            giveUps.remove(giveUp);
            giveUp.run();
        }
        return answer;
    }

    /** Answers what is pending. A thread inside the host's resolver cannot be stopped, and ends when that returns. */
    void close() {
        threads.shutdownNow();
        giveUps.forEach(Runnable::run);
        try {
            threads.awaitTermination(100, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
