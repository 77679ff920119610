package dev.bcl.hal.io.network.host;

import dev.bcl.runtime.outside.OutsideException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The selector thread of one network. It holds no lock while it calls a socket, and no caller waits for a callback. */
final class SelectorLoop {
    /** What the loop serves. */
    interface Socket {
        /** Does what a channel is ready for. The buffer is free to use during the call. */
        void ready(SelectionKey key, ByteBuffer scratch);

        /** Called when the time given to {@link #expireIn} has passed. */
        default void expired() {}

        /** Whether bytes wait that the operating system has not taken yet. */
        default boolean sending() {
            return false;
        }

        void close();

        /** Closes without waiting for anything. */
        default void abort() {
            close();
        }
    }

    /** How long the end of the network waits for peers to take accepted bytes. */
    private static final int FLUSH_MILLIS = 2000;

    /** How long it then waits for them to hang up: data that meets a closed socket resets it, and loses the rest. */
    private static final int HANG_UP_MILLIS = 200;

    private final Selector selector;
    private final Thread thread = new Thread(this::run, "bcl-network");
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final Map<Socket, Long> deadlines = new ConcurrentHashMap<>();
    private final Object turnstile = new Object();
    private final ByteBuffer scratch = ByteBuffer.allocate(64 * 1024);
    private final List<SelectionKey> ready = new ArrayList<>();
    private volatile boolean closing;

    private SelectorLoop(Selector selector) {
        this.selector = selector;
    }

    static SelectorLoop start() {
        try {
            SelectorLoop loop = new SelectorLoop(Selector.open());
            loop.thread.setDaemon(true);
            loop.thread.start();
            return loop;
        } catch (IOException e) {
            throw new OutsideException("cannot use the host's network: " + e.getMessage() + "; try --network sim", e);
        }
    }

    synchronized SelectionKey register(SelectableChannel channel, int operations, Socket socket) throws IOException {
        if (closing) {
            throw new IOException("the device's network is closed");
        }
        channel.configureBlocking(false);
        SelectionKey key = channel.register(selector, operations, socket);
        sockets.add(socket);
        wake();
        return key;
    }

    /** Sets what a key waits for. The caller's lock keeps its channel from being closed meanwhile. */
    void await(SelectionKey key, int operations) {
        if (key.isValid() && key.interestOps() != operations) {
            key.interestOps(operations);
            wake();
        }
    }

    void expireIn(Socket socket, int millis) {
        deadlines.putIfAbsent(socket, after(millis));
        wake();
    }

    /** Forgets a socket whose channels are closed. */
    void forget(Socket socket) {
        sockets.remove(socket);
        deadlines.remove(socket);
        wake();
    }

    /** Frees the ports of closed channels now; the JDK keeps each until the next selection. */
    void freePorts() {
        synchronized (turnstile) {
            if (selector.isOpen()) {
                selector.wakeup();
                try {
                    selector.selectNow(key -> {});
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                // That selection may have used up a wake-up that was meant for the loop.
                selector.wakeup();
            }
        }
    }

    private void wake() {
        if (Thread.currentThread() != thread) {
            selector.wakeup();
        }
    }

    void close() {
        synchronized (this) {
            closing = true;
        }
        sockets.forEach(Socket::close);
        wake();
        if (Thread.currentThread() != thread) {
            try {
                thread.join(FLUSH_MILLIS + HANG_UP_MILLIS + 1000);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void run() {
        try {
            while (!closing) {
                turn(Long.MAX_VALUE);
            }
            long end = after(FLUSH_MILLIS);
            while (sockets.stream().anyMatch(Socket::sending) && end - System.nanoTime() > 0) {
                turn(end - System.nanoTime());
            }
            end = after(HANG_UP_MILLIS);
            while (!sockets.isEmpty() && end - System.nanoTime() > 0) {
                turn(end - System.nanoTime());
            }
        } catch (IOException e) {
            report(e);
        } finally {
            synchronized (this) {
                closing = true;
            }
            sockets.forEach(Socket::abort);
            synchronized (turnstile) {
                closeQuietly(selector);
            }
        }
    }

    private void turn(long maxNanos) throws IOException {
        long nanos = maxNanos;
        synchronized (turnstile) {
            // Taking this lock keeps the loop from starting a new selection while freePorts waits for the selector.
            for (long deadline : deadlines.values()) {
                nanos = Math.min(nanos, deadline - System.nanoTime());
            }
        }
        ready.clear();
        selector.select(ready::add, nanos == Long.MAX_VALUE ? 0 : Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanos)));
        for (SelectionKey key : ready) {
            ((Socket) key.attachment()).ready(key, scratch.clear());
        }
        deadlines.forEach((socket, deadline) -> {
            if (deadline - System.nanoTime() <= 0 && deadlines.remove(socket, deadline)) {
                socket.expired();
            }
        });
    }

    /** Runs a callback, so that a faulty one does not take every other socket down. */
    static void tell(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException e) {
            report(e);
        }
    }

    private static void report(Exception e) {
        Thread current = Thread.currentThread();
        current.getUncaughtExceptionHandler().uncaughtException(current, e);
    }

    static void closeQuietly(Closeable channel) {
        try {
            channel.close();
        } catch (IOException e) {
            // The descriptor is given back even so, and nothing more can be done with it.
        }
    }

    private static long after(int millis) {
        return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    }
}
