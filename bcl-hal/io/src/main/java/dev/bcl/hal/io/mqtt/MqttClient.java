package dev.bcl.hal.io.mqtt;

import dev.bcl.hal.io.network.blocking.Backoff;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.network.blocking.Sockets;
import dev.bcl.runtime.outside.Network;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a connection to one broker. No method but {@link #close} waits, and all may be called from any thread.
 *
 * <p>After a lost connection it reconnects, restores the subscriptions, and sends each accepted message of QoS 1
 * or 2 that has no acknowledgement. Such a message arrives exactly once only in a session that is not clean.
 */
public final class MqttClient implements AutoCloseable {
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final Network network;
    private final MqttSettings settings;
    private final MqttListener listener;
    private final SessionStore store = new SessionStore();
    private final Thread thread = new Thread(this::run, "bcl-mqtt");
    private final Object lock = new Object();
    private final PublishQueue queue;
    private final Map<String, Integer> subscriptions = new LinkedHashMap<>();
    private @Nullable PahoSession session;
    private @Nullable String lossReason;
    private boolean connected;
    private boolean closed;

    public MqttClient(Network network, MqttSettings settings, MqttListener listener) {
        this.network = network;
        this.settings = settings;
        this.listener = listener;
        queue = new PublishQueue(settings);
    }

    /** Starts to connect to the broker. */
    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    public boolean isConnected() {
        synchronized (lock) {
            return connected;
        }
    }

    /** How many accepted messages the broker has not taken yet. */
    public int backlog() {
        synchronized (lock) {
            return queue.size();
        }
    }

    /**
     * Sends a message now, or when the broker is next reached. Returns false if too many wait, or the client is closed.
     *
     * @throws IllegalArgumentException with a message for the user, if the topic or the QoS is wrong
     */
    public boolean publish(Message message) {
        Topics.checkTopic(message.topic());
        Topics.checkQos(message.qos());
        synchronized (lock) {
            boolean accepted = !closed && queue.add(message);
            send();
            return accepted;
        }
    }

    /** Subscribes now and at each later connection. Throws like {@link #publish}. */
    public void subscribe(String filter, int qos) {
        Topics.checkFilter(filter);
        Topics.checkQos(qos);
        synchronized (lock) {
            subscriptions.put(filter, qos);
            ask(open -> open.subscribe(filter, qos));
        }
    }

    public void unsubscribe(String filter) {
        synchronized (lock) {
            if (subscriptions.remove(filter) != null) {
                ask(open -> open.unsubscribe(filter));
            }
        }
    }

    private interface Call {
        void on(PahoSession open) throws IOException;
    }

    private boolean ask(Call call) {
        if (!connected || session == null) {
            return false;
        }
        try {
            call.on(session);
            return true;
        } catch (IOException e) {
            lose(String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void send() {
        while (connected) {
            PublishQueue.Entry entry = queue.next();
            if (entry == null) {
                return;
            }
            if (!ask(open -> open.publish(entry))) {
                queue.putBack(entry);
            }
        }
    }

    private void lose(String reason) {
        connected = false;
        lossReason = lossReason == null ? reason : lossReason;
        lock.notifyAll();
    }

    private void run() {
        Backoff backoff = new Backoff();
        try {
            do {
                String reason;
                try {
                    connect();
                    long since = System.nanoTime();
                    listener.connected();
                    reason = awaitLoss();
                    // A broker that disconnects at once, as it does with two clients of one id, does not reset the
                    // back-off.
                    if (System.nanoTime() - since > LINGER.toNanos()) {
                        backoff.reset();
                    }
                } catch (IOException e) {
                    reason = String.valueOf(e.getMessage());
                } finally {
                    endSession();
                }
                if (!isClosed()) {
                    listener.disconnected(reason);
                }
            } while (pause(backoff.next()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void connect() throws IOException {
        PahoSession opened = new PahoSession(
                Sockets.connect(network, settings.host, settings.port, settings.timeout),
                settings.clientId,
                store,
                new SessionEvents(),
                listener);
        synchronized (lock) {
            session = opened;
            lossReason = null;
            if (closed) {
                opened.cut();
            }
        }
        opened.logIn(settings);
        synchronized (lock) {
            connected = lossReason == null;
            subscriptions.forEach((filter, qos) -> ask(open -> open.subscribe(filter, qos)));
            send();
        }
    }

    private String awaitLoss() throws InterruptedException {
        synchronized (lock) {
            while (lossReason == null) {
                lock.wait();
            }
            return lossReason;
        }
    }

    private void endSession() {
        PahoSession ended;
        synchronized (lock) {
            ended = session;
            session = null;
            connected = false;
        }
        if (ended != null) {
            ended.close();
            if (settings.cleanSession) {
                store.clear();
            }
            synchronized (lock) {
                queue.rewind(store.unfinished());
            }
        }
    }

    private boolean isClosed() {
        synchronized (lock) {
            return closed;
        }
    }

    /** Waits before the next attempt to connect. Returns false if the client has been closed. */
    private boolean pause(Duration time) throws InterruptedException {
        long end = BlockingStream.deadline(time);
        synchronized (lock) {
            while (!closed && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(lock, end - System.nanoTime());
            }
            return !closed;
        }
    }

    /** Gives a connected broker two seconds to take the messages that wait, then disconnects. See {@link #backlog}. */
    @Override
    public void close() {
        long end = BlockingStream.deadline(LINGER);
        try {
            synchronized (lock) {
                closed = true;
                while (connected && queue.size() > 0 && end - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(lock, end - System.nanoTime());
                }
                if (!connected && session != null) {
                    session.cut();
                }
                lose("it was stopped");
                if (session == null) {
                    return;
                }
            }
            thread.join(LINGER.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class SessionEvents implements PahoSession.Events {
        @Override
        public void delivered(PahoSession from, PublishQueue.@Nullable Entry entry) {
            synchronized (lock) {
                if (from == session) {
                    queue.delivered(entry);
                    send();
                    if (closed) {
                        lock.notifyAll();
                    }
                }
            }
        }

        @Override
        public void lost(PahoSession from, String reason) {
            synchronized (lock) {
                if (from == session) {
                    lose(reason);
                }
            }
        }
    }
}
