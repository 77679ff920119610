package dev.bcl.runtime.machine;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program against a clock. Compiled code counts its <em>fuel</em> down, in source tokens, and calls {@link
 * #safepoint} when none is left. There, and during a wait, the machine runs posted actions and due timers, delivers
 * events, and hands control to the host when the run's time is up. Times are nanoseconds since the device was started.
 *
 * <p><b>Threads.</b> Nothing here is synchronized, because only one thread at a time has <em>control of the
 * device</em>. While the device runs, that is the device thread, which runs the program, built-ins, timers and
 * listeners; for BasicX, {@link Coroutines} take turns in that role. Between runs the device is <em>held</em>, and a
 * host thread gets control through {@link Runner#call}. Without control, a thread may call only {@link #post}, {@link
 * #offer} and {@link #wake}.
 *
 * <p><b>Idle detection.</b> An {@link IdleDetector} sees the program's variables and nothing else, so built-ins and
 * boards must report the rest through {@link #polled}, {@link #progressed} and {@link #externalChange}.
 */
public final class Machine extends Core {
    /** A time that never comes. */
    public static final long FOREVER = Long.MAX_VALUE;

    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;

    /**
     * How long a polling loop parks, how far a paced program may run ahead, and how long a stop waits for a safepoint.
     */
    static final long MAX_LATENCY = 5 * MILLISECOND;

    final Gate gate = new Gate();
    final Clock clock;
    final Pacer pacer = new Pacer(this);
    final Activity activity = new Activity();
    final IdleLoops idleLoops = new IdleLoops(this);

    /** Set for good, by any thread, when the device is to stop. */
    volatile boolean stopping;

    /** The device time at which the current run ends. */
    long limit;

    /** The token count at which the program is halted. */
    long budget = Long.MAX_VALUE;

    /** See {@link Runner#dormant}. */
    boolean dormant;

    /** Whether an event handler is running. */
    boolean interrupting;

    /** Runs at each safepoint and wait, when every variable can be read. */
    Runnable observer = () -> {};

    /** Whether no fuel is handed out, so that the observer runs at every safepoint in the code. */
    boolean sampling;

    /** What the host wants thrown at the next safepoint or wait. */
    @Nullable
    Halt requested;

    private final Timing timing;
    private final Reporter reporter;
    private final TimerQueue timerQueue = new TimerQueue();
    private final TimeSlice slice;
    private @Nullable Instance program;
    private @Nullable Fault lastFault;
    private Runnable interrupts = () -> {};
    private boolean raised;
    private boolean timeUp;

    /** All fuel ever handed out, so that the tokens run are this less {@link #fuel}. */
    private long issued;

    /** The fuel that the last safepoint returned. */
    private int lastGiven;

    /** The due time of the timer whose action is running, or -1. */
    private long runningTimerDue = -1;

    private long lastStamp;
    private volatile long stopWantedAt;

    public Machine(Timing timing, Console console) {
        this.timing = timing;
        this.clock = new Clock(timing);
        this.slice = new TimeSlice(!timing.virtual());
        this.reporter = new Reporter(console, this);
    }

    public Timing timing() {
        return timing;
    }

    public Reporter reporter() {
        return reporter;
    }

    /** The source tokens that have been run. */
    public long tokens() {
        return issued - fuel;
    }

    public long now() {
        return clock.now(tokens());
    }

    /** The date and time on the device. */
    public Instant date() {
        return timing.start().plusNanos(now());
    }

    /** The time to record for a change: a timer that runs a few tokens late still acts at its own time. */
    public long stamp() {
        lastStamp = Math.max(lastStamp, runningTimerDue >= 0 ? runningTimerDue : Math.min(now(), limit));
        return lastStamp;
    }

    /**
     * Schedules an action for the device thread. The action must not wait or run program code; it can {@link #raise} an
     * event.
     */
    public Timer at(long time, Runnable action) {
        Timer timer = new Timer(timerQueue, action);
        again(time, timer);
        return timer;
    }

    /** Reschedules a timer of this machine, so that a periodic one need not be allocated for each period. */
    public void again(long time, Timer timer) {
        timerQueue.add(time, timer);
        if (timing.virtual() && fuel > 0) {
            setFuel(Math.min(fuel, clock.tokensIn(time - now())));
        }
    }

    /**
     * From any thread: queues an action for the device thread's next safepoint or wait, under the rules of {@link #at}.
     * If the device is held, the action waits for the next run.
     */
    public void post(Runnable action) {
        gate.post(action);
        if (gate.inControl()) {
            setFuel(0);
        }
    }

    /** From another device's thread: like {@link #post}, but if this device is held the action runs at once. */
    public void offer(Runnable action) {
        gate.offer(action);
    }

    /** From any thread: says that something outside has changed, so a waiting program should look again. */
    public void wake() {
        gate.wake();
    }

    /**
     * Reports that the program has read something that can change without notice, such as an input or the clock. On the
     * real clock, an uncounted loop that polls without progress is then parked for a few milliseconds at a time, even
     * if its variables change. An idle eWON cyclic section runs again after 10 ms instead of at the next second.
     * Without this call, such a loop may burn a core, and such a section may notice the change late.
     */
    public void polled() {
        activity.polled = Activity.ALL_DETECTORS;
    }

    /** Like {@link #polled}, for a clock that shows whole seconds: an idle cycle may sleep until the next second. */
    public void polledSeconds() {
        activity.polledSeconds = Activity.ALL_DETECTORS;
    }

    /**
     * Reports that the program has changed something other than its variables, such as an output, a stream or the state
     * of a random generator. The current iteration then does not count as idle. Without this call, a loop whose
     * variables stay the same may be parked or skipped, and its side effects lost.
     */
    public void progressed() {
        activity.progressed = Activity.ALL_DETECTORS;
    }

    /**
     * Reports that something that the program can read, such as a tag, has changed without the program's doing. That
     * ends the wait of an idle eWON cyclic section. Loops need no such report, since any timer or posted action
     * restarts their idle check. Unlike {@link #wake}, this needs control of the device and does not unpark its thread.
     */
    public void externalChange() {
        activity.progressed |= Activity.CYCLES;
    }

    /**
     * Sets the dispatcher that runs event handlers through {@link #call}. It runs at the first safepoint or wait after
     * {@link #raise} that allows events, and is never re-entered.
     */
    public void onInterrupt(Runnable delivery) {
        interrupts = delivery;
    }

    /** Says that an event waits for delivery. */
    public void raise() {
        raised = true;
        if (!interrupting) {
            setFuel(0);
        }
    }

    /** Whether an event handler is running. */
    public boolean interrupting() {
        return interrupting;
    }

    /** Replaces the loaded program. */
    public void load(Instance instance) {
        program = instance;
        raised = false;
        depth = 0;
        idleLoops.invalidate();
    }

    public Optional<Instance> loaded() {
        return Optional.ofNullable(program);
    }

    /** Runs the program from one of its entry points until that returns. */
    public void call(int entry) {
        call(requireNonNull(program).code(), entry);
    }

    /** Like {@link #call(int)}, for code that was compiled against the running program. */
    public void call(CompiledProgram code, int entry) {
        int callerDepth = depth;
        idleLoops.invalidate();
        try {
            fuel = code.enter(entry, refuel());
        } finally {
            depth = callerDepth;
            idleLoops.invalidate();
        }
    }

    /**
     * Runs code at the current {@link #depth}. Unlike {@link #call}, it continues on the fuel that is left, so that a
     * series of short calls still reaches a safepoint.
     */
    public void proceed(CompiledProgram code, int entry) {
        idleLoops.invalidate();
        if (fuel <= 0) {
            slice.end();
            pacer.throttle();
            processDue(false);
            if (depth == 0 && idleLoops.untilProbe(tokens()) <= 0) {
                idleLoops.giveUp(tokens());
            }
            refuel();
        }
        fuel = code.enter(entry, fuel, depth);
        idleLoops.invalidate();
    }

    /** Waits until a time, or for ever. Events are delivered meanwhile. */
    public void sleepUntil(long time) {
        if (clock.onlyJumps && time < nextDeadline() && fuel > 0 && !raised && !gate.woken()) {
            clock.jumpTo(time);
        } else {
            waitFor(() -> false, time, true);
        }
    }

    /**
     * Waits until a condition holds, which is tested after each {@link #wake}, post and timer.
     *
     * @param events whether event handlers may run meanwhile
     * @return false if the deadline came first
     */
    public boolean waitFor(BooleanSupplier condition, long deadline, boolean events) {
        return await(condition, deadline, events, false);
    }

    /**
     * Waits, without events, for a socket or port. If real ones are attached, the virtual clock first waits for the
     * same span of real time, and only then jumps to the deadline.
     */
    public boolean waitForOutside(BooleanSupplier condition, long deadline) {
        return condition.getAsBoolean() || await(condition, deadline, false, timing.liveOutside());
    }

    private boolean await(BooleanSupplier condition, long deadline, boolean events, boolean live) {
        long realStart = live ? System.nanoTime() : 0;
        long span = deadline - now();
        pacer.throttle();
        for (long asleepUntil = 0; ; ) {
            boolean acted = processDue(events, asleepUntil);
            boolean holds = condition.getAsBoolean();
            if (holds || now() >= deadline) {
                refuel();
                return holds;
            }
            long realLeft = live && timing.virtual() ? span - (System.nanoTime() - realStart) : 0;
            asleepUntil = acted || realLeft > 0 ? 0 : deadline;
            if (realLeft > 0) {
                gate.park(realLeft);
            } else if (!acted) {
                idleUntil(Math.min(deadline, nextDeadline()));
            }
        }
    }

    @Override
    public int safepoint(int fuelLeft, int callDepth, int site) {
        // Code stores its fuel here only for a built-in that reads the clock or changes the device.
        boolean timed = fuel != lastGiven;
        fuel = fuelLeft;
        depth = callDepth;
        slice.end();
        pacer.throttle();
        if (!processDue(true) && !timing.paced()) {
            idleLoops.atSafepoint(site, timed);
        }
        lastGiven = refuel();
        return lastGiven;
    }

    @Override
    public int leftAtomic(int fuelLeft) {
        if (raised && !interrupting && fuelLeft > 0) {
            fuel = fuelLeft;
            setFuel(0);
            return 0;
        }
        return fuelLeft;
    }

    @Override
    public void caught(Fault fault) {
        lastFault = fault;
        beforeSlowWork();
    }

    /** From any thread. */
    void requestStop() {
        if (!stopping) {
            stopWantedAt = System.nanoTime();
        }
        stopping = true;
        stopWanted = true;
        post(() -> {});
    }

    @Override
    protected void stopIfOverdue() {
        if (stopping && System.nanoTime() - stopWantedAt > MAX_LATENCY) {
            haltIfAsked();
        }
    }

    @Override
    public Fault lastFault() {
        return requireNonNull(lastFault);
    }

    /**
     * Runs posted actions, due timers and, if {@code events}, event handlers. If the run's time is up, blocks until the
     * host runs the device again. Says whether anything happened that the program could notice.
     */
    boolean processDue(boolean events) {
        return processDue(events, 0);
    }

    /** {@code asleepUntil} is the deadline of the wait that the program is in, or 0 if it may act at once. */
    private boolean processDue(boolean events, long asleepUntil) {
        boolean acted = processDueOnce(events);
        while (timeUp) {
            gate.expectQuiet(acted ? 0 : Math.min(asleepUntil, timerQueue.next()), true);
            hold();
            processDueOnce(events);
            acted = true;
        }
        if (acted) {
            idleLoops.invalidate();
        }
        return acted;
    }

    private boolean processDueOnce(boolean events) {
        boolean acted = gate.runPosted();
        long now = now();
        while (timerQueue.next() <= now && timerQueue.next() < limit) {
            Timer timer = timerQueue.takeFirst();
            runningTimerDue = Math.max(0, timer.due);
            try {
                timer.action.run();
            } finally {
                runningTimerDue = -1;
            }
            acted = true;
        }
        observer.run();
        haltIfAsked();
        if (events && canInterrupt()) {
            deliver();
            acted = true;
        }
        // Compares the time from before the timers ran. With a later one, the run could end with a timer still due.
        timeUp = now >= limit;
        return acted;
    }

    void haltIfAsked() {
        if (stopping) {
            throw new Halt(Halt.Reason.STOP, "stopped");
        }
        Halt halt = requested;
        if (halt != null) {
            requested = null;
            throw halt;
        }
        if (tokens() >= budget) {
            throw new Halt(Halt.Reason.BUDGET, "the program has used its budget of " + budget + " tokens");
        }
    }

    private boolean canInterrupt() {
        return raised && !interrupting && (depth & ATOMIC) == 0;
    }

    private void deliver() {
        raised = false;
        interrupting = true;
        try {
            interrupts.run();
        } finally {
            interrupting = false;
        }
    }

    /** Hands control to the host until it runs the device again. */
    void hold() {
        clock.hold();
        gate.hold();
        clock.start();
    }

    /** The time of the next timer, or the end of the run if that is earlier. */
    long nextDeadline() {
        return Math.min(timerQueue.next(), limit);
    }

    long nextTimer() {
        return timerQueue.next();
    }

    /**
     * Parks the thread, or on the virtual clock jumps, until {@code time} at the latest. If a virtual device could
     * never be woken, it is dormant, and control goes back to the host.
     */
    void idleUntil(long time) {
        idleLoops.invalidate();
        if (gate.woken()) {
            return;
        }
        if (!timing.virtual() || (time == FOREVER && timing.liveOutside())) {
            gate.park(time - now());
        } else if (time != FOREVER) {
            clock.jump(Math.max(0, time - now()));
        } else {
            dormant = true;
            hold();
        }
    }

    /** Counts tokens as run without running them. */
    void skip(long tokens) {
        issued += tokens;
    }

    /** Hands out the fuel up to the next point at which the machine must look: a timer, a probe or a slice's end. */
    private int refuel() {
        long amount = Math.min(slice.tokens(), budget - tokens());
        if (sampling || canInterrupt() || gate.woken()) {
            amount = 0;
        } else if (timing.paced()) {
            amount = Math.min(amount, clock.tokensIn(MAX_LATENCY));
        } else {
            amount = Math.min(amount, idleLoops.untilProbe(tokens()));
        }
        if (timing.virtual()) {
            amount = Math.min(amount, clock.tokensIn(nextDeadline() - now()));
        }
        setFuel(Math.max(0, amount));
        slice.begin(fuel);
        return fuel;
    }

    private void setFuel(long amount) {
        issued += amount - fuel;
        fuel = (int) amount;
    }
}
