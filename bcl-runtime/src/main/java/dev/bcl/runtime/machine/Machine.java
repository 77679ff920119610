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
 * Runs a program's fuel against a clock. At a safepoint and during a wait it applies what the outside has posted, runs
 * alarms, delivers events, and hands control to the host when the time is up.
 *
 * <p>Times are nanoseconds since the device was started. Only {@link #post} and {@link #wake} may be called without
 * control of the device; the host's side is {@link Runner}.
 */
public final class Machine extends Core {
    /** A time that never comes. */
    public static final long FOREVER = Long.MAX_VALUE;

    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;

    /** How long a polling loop parks, and how far a paced program may run ahead. */
    static final long MAX_LATENCY = 5 * MILLISECOND;

    final Gate gate = new Gate();
    final Clock clock;
    final Pacer pacer = new Pacer(this);
    final Activity activity = new Activity();
    final IdleLoops idleLoops = new IdleLoops(this);
    volatile boolean stopping;
    long limit;
    long budget = Long.MAX_VALUE;
    boolean dormant;
    boolean interrupting;

    /** Runs at each safepoint and wait, when every variable can be read. */
    Runnable observer = () -> {};

    boolean sampling;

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

    private int lastGiven;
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

    /** The time to record for a change: an alarm that runs a few tokens late still acts at its own time. */
    public long stamp() {
        lastStamp = Math.max(lastStamp, runningTimerDue >= 0 ? runningTimerDue : Math.min(now(), limit));
        return lastStamp;
    }

    /** Schedules an action. It must not wait or run program code; it can {@link #raise} an event. */
    public Timer at(long time, Runnable action) {
        Timer timer = new Timer(timerQueue, action);
        again(time, timer);
        return timer;
    }

    /** Schedules an alarm of this machine anew, which spares a periodic one the allocation. */
    public void again(long time, Timer timer) {
        timerQueue.add(time, timer);
        if (timing.virtual() && fuel > 0) {
            setFuel(Math.min(fuel, clock.tokensIn(time - now())));
        }
    }

    /** From any thread: has an action run soon with control of the device, under the rules of {@link #at}. */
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

    /** The program has looked at the outside or the clock. A loop that only does that gets parked. */
    public void polled() {
        activity.polled = Activity.ALL_DETECTORS;
    }

    /** Like {@link #polled}, for a clock that shows whole seconds: an idle cycle may sleep until the next second. */
    public void polledSeconds() {
        activity.polledSeconds = Activity.ALL_DETECTORS;
    }

    /** The program has moved data or changed an output, so it is not idle. */
    public void progressed() {
        activity.progressed = Activity.ALL_DETECTORS;
    }

    /** Something has changed without the program's doing, which it may notice. */
    public void externalChange() {
        activity.progressed |= Activity.CYCLES;
    }

    /** Names what delivers events by calling {@link #call}. It runs after {@link #raise}, and never inside itself. */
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

    /** Puts a program in place of the last. */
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

    /** The same for code that was compiled against the running program. */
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

    /** Runs code at the present {@link #depth} on the fuel that is left, so that many short calls come to a safepoint too. */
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
     * Waits until a condition holds, which is tested after each {@link #wake}, post and alarm.
     *
     * @param events whether event handlers may run meanwhile
     * @return false if the deadline came first
     */
    public boolean waitFor(BooleanSupplier condition, long deadline, boolean events) {
        return await(condition, deadline, events, false);
    }

    /**
     * Waits, without events, for a socket or port. The virtual clock gives a live one the same span of real time before
     * it jumps to the deadline.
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

    /** Does all that is due, and says whether there was anything that the program could notice. */
    boolean processDue(boolean events) {
        return processDue(events, 0);
    }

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
        // By the time that was read before the alarms ran, so that none that is due before the limit is left out.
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

    /** The next time at which the machine has something to do. */
    long nextDeadline() {
        return Math.min(timerQueue.next(), limit);
    }

    long nextTimer() {
        return timerQueue.next();
    }

    /** Lets time pass until {@code time} at the latest. */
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

    /** Counts tokens as run. */
    void skip(long tokens) {
        issued += tokens;
    }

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
