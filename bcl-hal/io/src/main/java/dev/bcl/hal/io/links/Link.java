package dev.bcl.hal.io.links;

import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.options.Fields;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Something outside that points are bound to. The devices that run together share it. Until {@link #start} it touches
 * nothing, so one that is never started only checks its settings.
 */
public abstract class Link {
    /** The keys that any binding can have. */
    private static final List<String> BINDING_KEYS = List.of("from", "to", "invert", "scale", "offset", "safe");

    /** How long a program waits for its first inputs. */
    private static final Duration MAX_START_TIME = Duration.ofSeconds(2);

    /** How long writing the last output values may take when the link ends. */
    private static final Duration MAX_END_TIME = Duration.ofSeconds(4);

    static final Duration NOTHING_DUE = Duration.ofHours(1);

    private final String name;
    private final OutputQueue queue = new OutputQueue();
    private final List<PeerHealth> peers = new CopyOnWriteArrayList<>();
    private final List<Inlet> statuses = new CopyOnWriteArrayList<>();
    private final Map<Object, Outlet> outputs = new LinkedHashMap<>();
    private final Set<Outlet> unsettled = ConcurrentHashMap.newKeySet();
    private final List<Consumer<String>> users = new CopyOnWriteArrayList<>();
    private final Semaphore wakeUps = new Semaphore(0);
    private final CountDownLatch tried = new CountDownLatch(1);
    private final CountDownLatch ended = new CountDownLatch(1);
    private int active;
    private boolean started;
    private volatile boolean ending;
    private long endBy;

    Link(String name) {
        this.name = name;
    }

    public final String name() {
        return name;
    }

    /** Binds an input to the place that some fields name. Throws a {@link UsageException} if they are wrong. */
    public abstract void input(Fields fields, Inlet inlet);

    /** Binds an output to the place that some fields name. Throws a {@link UsageException} if they are wrong. */
    public abstract void output(Fields fields, Outlet outlet);

    /** Binds an input that is 1 while every peer answers, and otherwise 0. */
    public final void status(Inlet inlet) {
        statuses.add(inlet);
    }

    /**
     * Reads what only a link that will be started needs: secrets, certificates, a driver. Throws a {@link
     * UsageException} if one is missing or damaged.
     */
    public void prepare(ClassLoader extensions) {}

    /** On the link's thread: does what is due, and returns how long the thread may sleep unless it is woken. */
    abstract Duration work();

    /** On the link's thread: makes a last attempt at the outputs, and lets go of everything. */
    abstract void finish();

    /** Whether the first attempt at each peer is over. */
    boolean hasTried() {
        return true;
    }

    static void allow(Fields binding, List<String> own) {
        binding.allow(Stream.concat(own.stream(), BINDING_KEYS.stream()).toList());
    }

    /** Reserves a place, such as a coil, for one output. Two outputs on one place would undo each other. */
    final void claim(Object place, Fields fields, Outlet outlet) {
        if (outputs.putIfAbsent(place, outlet) != null) {
            throw fields.wrong("another point is already bound to " + place + " of link " + name);
        }
        unsettled.add(outlet);
    }

    final OutputQueue queue() {
        return queue;
    }

    /** Notes whether the peer has taken an output's last value. */
    final void settled(Outlet outlet, boolean taken) {
        if (taken) {
            unsettled.remove(outlet);
        } else {
            unsettled.add(outlet);
        }
    }

    /** Adds a peer. Messages call it {@code link NAME (detail)}. */
    final PeerHealth health(String detail) {
        PeerHealth health = new PeerHealth("link " + name + " (" + detail + ")", this::report, this::deliverStatus);
        peers.add(health);
        return health;
    }

    private void deliverStatus() {
        synchronized (statuses) {
            double up = peers.stream().allMatch(PeerHealth::isUp) ? 1 : 0;
            statuses.forEach(inlet -> inlet.deliver(up, true));
        }
    }

    final void report(String message) {
        users.forEach(user -> user.accept(message));
    }

    final void wake() {
        if (wakeUps.availablePermits() == 0) {
            wakeUps.release();
        }
    }

    /** Whether the last device has left, so that only the last output values remain to be written. */
    final boolean isEnding() {
        return ending;
    }

    /** Adds a device, which must {@link #leave} once. */
    public final synchronized void join(Consumer<String> reporter) {
        users.add(reporter);
        active++;
    }

    public final synchronized void start() {
        if (!started && !ending) {
            started = true;
            Thread thread = new Thread(this::run, "bcl-link-" + name);
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void run() {
        try {
            while (!ending) {
                Duration pause = attempt();
                if (hasTried()) {
                    tried.countDown();
                }
                if (wakeUps.tryAcquire(pause.toNanos(), TimeUnit.NANOSECONDS)) {
                    wakeUps.drainPermits();
                }
            }
            finish();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            tried.countDown();
            ended.countDown();
        }
    }

    /** Calls {@link #work}. Whatever goes wrong, the thread must survive to write the safe values. */
    private Duration attempt() {
        try {
            return work();
        } catch (RuntimeException | OutOfMemoryError e) {
            report("warning: link " + name + " failed: " + e + "; trying again");
            return MAX_START_TIME;
        }
    }

    /** Waits until some links have read their inputs or failed to, so that a program starts with true values. */
    public static void awaitStart(Collection<Link> links) throws InterruptedException {
        long deadline = BlockingStream.deadline(MAX_START_TIME);
        for (Link link : links) {
            if (!link.tried.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return;
            }
        }
    }

    /** When the last device has left, the link writes what still waits, and ends. This does not wait for that. */
    public final synchronized void leave() {
        if (--active == 0) {
            ending = true;
            endBy = BlockingStream.deadline(MAX_END_TIME);
            tried.countDown();
            wake();
        }
    }

    /** If the last device has left: waits for the end, and reports each output that may be wrong. */
    public final void awaitEnd() throws InterruptedException {
        long deadline;
        synchronized (this) {
            if (!ending || !started) {
                return;
            }
            started = false;
            deadline = endBy;
        }
        if (!ended.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            for (OutputQueue.Change change = queue.next(); change != null; change = queue.next()) {
                unsettled.add(change.outlet());
            }
        }
        outputs.values().stream().distinct().filter(unsettled::contains).forEach(Outlet::abandoned);
    }
}
