package dev.bcl.runtime.machine;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The host's side of a {@link Machine}: starts the device thread, runs it for a time, calls into it and stops it. A
 * method is for a host thread unless it says otherwise. {@link Machine} explains "control of the device".
 */
public final class Runner {
    /**
     * Subroutines that fall through into each other compile to calls, so a call chain can be as long as the program.
     */
    private static final long STACK_BYTES = 64L << 20;

    private final Machine machine;
    private final String name;
    private final Runnable body;
    private boolean started;
    private boolean returnAtEnd;
    private @Nullable Throwable escaped;

    /** A runner for {@code body}, which runs on the device's thread and returns once it has been stopped. */
    public Runner(Machine machine, String name, Runnable body) {
        this.machine = machine;
        this.name = name;
        this.body = body;
    }

    /**
     * Runs the device until a device time; what falls due exactly then does not run. An exception from the host's own
     * listeners ends the device and is thrown here. Interrupting the caller stops the device.
     *
     * @param returnAtEnd whether to return as soon as the program has ended, even with timers pending
     */
    public void runUntil(long limit, boolean returnAtEnd) {
        machine.gate.run(() -> prepare(limit, returnAtEnd), this::requestStop);
        rethrow();
    }

    /**
     * For devices in lockstep: starts to run this one until a time, and returns at once.
     *
     * @param afterwards runs on the device's thread once it has handed control back, and must not throw
     * @return false if the turn is over already, since the device has stopped or only sleeps; then nothing runs
     *     afterwards
     */
    public boolean beginTurn(long limit, Runnable afterwards) {
        return machine.gate.begin(
                () -> {
                    prepare(limit, false);
                    boolean sleeps = machine.gate.asleep && limit <= quietUntil();
                    if (sleeps) {
                        machine.clock.jump(Math.max(0, limit - machine.now()));
                    }
                    return !sleeps;
                },
                afterwards);
    }

    /** Between turns: the time before which the device does nothing observable, unless it gets input. */
    public long quietUntil() {
        if (machine.stopping) {
            return machine.gate.isLeaving() ? Machine.FOREVER : 0;
        }
        return machine.gate.woken() || machine.timing().liveOutside() ? 0 : machine.gate.quietUntil;
    }

    /** After a run or turn: throws the exception that has ended the device, once. */
    public void rethrow() {
        Throwable thrown = escaped;
        escaped = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    private void prepare(long limit, boolean atEnd) {
        machine.limit = limit;
        machine.dormant = false;
        returnAtEnd = atEnd;
        if (!started && !machine.stopping) {
            started = true;
            Thread thread = new Thread(null, this::runBody, "bcl-" + name, STACK_BYTES);
            thread.setDaemon(true);
            machine.gate.attach(thread);
            thread.start();
        }
    }

    private void runBody() {
        machine.clock.start();
        try {
            body.run();
        } catch (RuntimeException | Error e) {
            escaped = e;
            machine.stopping = true;
        } finally {
            machine.clock.hold();
            machine.gate.leave();
        }
    }

    /** On the device's thread: does what is due before the first statement. */
    public void begin() {
        machine.processDue(false);
    }

    /** On the device's thread, after the program's end: if paced, waits for the time that its last statements take. */
    public void finish() {
        machine.pacer.throttle();
    }

    /**
     * On the device's thread, with no program running: keeps running the hardware's timers until a {@link Halt} is
     * thrown.
     */
    public void runWithoutProgram() {
        machine.budget = Long.MAX_VALUE;
        while (true) {
            if (!returnAtEnd) {
                machine.processDue(false);
            }
            machine.observer.run();
            if (!returnAtEnd && machine.nextTimer() < machine.limit) {
                machine.idleUntil(machine.nextTimer());
            } else {
                if (!returnAtEnd && machine.timing().virtual() && machine.limit != Machine.FOREVER) {
                    machine.clock.jump(Math.max(0, machine.limit - machine.now()));
                }
                machine.haltIfAsked();
                machine.gate.expectQuiet(returnAtEnd ? 0 : machine.nextTimer(), true);
                machine.hold();
                machine.haltIfAsked();
            }
        }
    }

    /** From any thread: runs an action with control of the device. The program sees its effects at once. */
    public <T> T call(Supplier<T> action) {
        return machine.gate.call(action);
    }

    /** With control of the device: unwinds the program at its next safepoint. */
    public void request(Halt halt) {
        machine.requested = halt;
        machine.post(() -> {});
    }

    /** With control of the device: lets the program run this many tokens more. */
    public void allow(long tokens) {
        machine.budget = tokens > Long.MAX_VALUE - machine.tokens() ? Long.MAX_VALUE : machine.tokens() + tokens;
    }

    /**
     * With control of the device: sets an action for each safepoint and wait, where every variable can be read.
     *
     * @param often whether to stop at every safepoint in the code, even with fuel to spare, at a cost in speed
     */
    public void observe(Runnable observer, boolean often) {
        machine.observer = observer;
        machine.sampling = often;
    }

    /** Whether the last run returned because nothing was left that could make the program go on. */
    public boolean dormant() {
        return machine.dormant;
    }

    /** With control of the device: whether it is between runs. */
    public boolean isHeld() {
        return machine.gate.isClosed();
    }

    /** With control of the device: its time. Code stops only at safepoints, a little past the end of a run. */
    public long time() {
        return Math.min(machine.now(), machine.limit);
    }

    /** With control of the device: ends the current run at the current time. */
    public void pause() {
        if (!isHeld()) {
            machine.limit = time();
            machine.post(() -> {});
        }
    }

    /** From any thread: whether a post or wake-up has yet to be processed. */
    public boolean woken() {
        return machine.gate.woken();
    }

    /** From any thread: the device thread, if the device has started and not stopped. */
    public Optional<Thread> thread() {
        return Optional.ofNullable(machine.gate.thread());
    }

    public boolean stopped() {
        return machine.stopping;
    }

    /** From any thread: stops the device for good. Unless called by a listener, waits until its thread is gone. */
    public void stop() {
        requestStop();
        if (!machine.gate.inControl()) {
            machine.gate.drain();
        }
    }

    /** From any thread: like {@link #stop}, but does not wait. */
    public void requestStop() {
        machine.requestStop();
    }
}
