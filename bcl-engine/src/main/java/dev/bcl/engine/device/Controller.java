package dev.bcl.engine.device;

import dev.bcl.engine.index.TargetSpec;
import dev.bcl.hal.io.bindings.BoundDevice;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.LifecycleListener;
import dev.bcl.hal.io.device.PointListener;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Runner;
import dev.bcl.runtime.machine.Timing;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.state.State;
import dev.bcl.spi.Equipment;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A program on a board: boots it, restarts it, and lets the host run it and reach its points from any thread. */
public final class Controller implements BoundDevice, AutoCloseable {
    /** The state of the program. */
    public enum Phase {
        /** It goes on with the next run. */
        RUNNING,
        /** It waits, and nothing but the host is left to wake it. */
        IDLE,
        ENDED,
        FAILED,
        OUT_OF_BUDGET,
        STOPPED
    }

    private final Machine machine;
    private final TargetSpec target;
    private final Wiring wiring;
    private final Points points;
    private final Board board;
    private final Libraries libraries;
    private final Runner runner;
    private final Lifecycle lifecycle;

    private final AtomicBoolean closed = new AtomicBoolean();
    private final List<Runnable> closers = new CopyOnWriteArrayList<>();

    private @Nullable Equipment equipment;

    private boolean prepared;

    /** A device with its program loaded, at time 0. It takes over what the wiring holds. */
    public Controller(Application application, Timing timing, Wiring wiring, Console console) {

        this.wiring = wiring;
        target = application.target();
        machine = new Machine(timing, console);
        points = new Points(machine);
        runner = new Runner(machine, application.main().info().name(), this::live);
        runner.observe(points::tell, false);

        board = target.instantiate().build(machine, wiring, points);
        points.add(board.points());
        libraries = new Libraries(machine, board, wiring.registry());

        lifecycle = new Lifecycle(application, machine, runner, board, libraries, console);
        if (!application.target().equipment().isEmpty()) {
            equip(application);
        }
    }

    public TargetSpec target() {
        return target;
    }

    private void live() {
        lifecycle.live();
    }

    /** Makes the equipment of a user's target, and wires it up. */
    private void equip(Application application) {
        try {
            Equipment made = (Equipment)
                    libraries.apply(Class.forName(application.target().equipment(), true, application.loader()));
            equipment = made;
            act(() -> made.connect(new DeviceTerminals(this, machine, points)));
        } catch (ClassNotFoundException | RuntimeException e) {
            throw new OutsideException(
                    "cannot set up the target " + application.target().name() + ": " + e, e);
        }
    }

    /**
     * Runs until a device time; what falls due exactly then does not run.
     *
     * @param returnAtEnd whether to return when the program ends, or to let the hardware go on without it
     */
    public Phase runUntil(long time, boolean returnAtEnd) {
        prepare();
        runner.runUntil(time, returnAtEnd);
        return phase();
    }

    private void prepare() {
        if (!prepared) {
            prepared = true;
            lifecycle.listener.preparing();
        }
    }

    /** See {@link Runner#beginTurn}. */
    public boolean beginTurn(long time, Runnable afterwards) {
        prepare();
        return runner.beginTurn(time, afterwards);
    }

    /** Throws what has ended the device during its turn, as a run would. */
    public void endTurn() {
        runner.rethrow();
    }

    /** See {@link Runner#quietUntil}. */
    public long quietUntil() {
        return runner.quietUntil();
    }

    public Phase phase() {
        if (lifecycle.phase != Phase.RUNNING) {
            return lifecycle.phase;
        }
        return runner.stopped() ? Phase.STOPPED : call(runner::dormant) ? Phase.IDLE : Phase.RUNNING;
    }

    /** The same without waiting for the device, which does not tell idling from running. */
    public Phase outcome() {
        return lifecycle.phase;
    }

    /** Adds a listener that runs, on the device's thread, each time that a program has ended or failed. */
    public void onEnd(Runnable listener) {
        lifecycle.endListeners.add(listener);
    }

    @Override
    public void follow(LifecycleListener listener) {
        lifecycle.listener = listener;
    }

    /** The thread that has the program, which does not say that it runs. */
    public Optional<Thread> thread() {
        return runner.thread();
    }

    /** Whether an error has ended the program. One that the device outlived was told when it happened. */
    public boolean hasFailed() {
        return lifecycle.phase == Phase.FAILED || lifecycle.phase == Phase.OUT_OF_BUDGET;
    }

    /** Why the program failed or ran out of budget, or else the latest error that no handler took. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(lifecycle.failure);
    }

    /** Device time in nanoseconds. */
    public long time() {
        return call(runner::time);
    }

    public long tokens() {
        return call(machine::tokens);
    }

    /** Lets the program run this many tokens more. */
    public void allow(long tokens) {
        act(() -> runner.allow(tokens));
    }

    @Override
    public Object get(String point) {
        return call(() -> points.find(point).get());
    }

    @Override
    public void set(String name, Object value) {
        act(() -> {
            Point point = points.find(name);
            point.set(point.accept(value));
            points.tell();
        });
    }

    @Override
    public Object accept(String name, Object value) {
        return call(() -> points.find(name).accept(value));
    }

    /** Checks a value now, and sets it at a device time. */
    public void setAt(long time, String name, Object value) {
        act(() -> {
            accept(name, value);
            machine.at(time, () -> {
                try {
                    set(name, value);
                } catch (PointException e) {
                    throw new Halt(Halt.Reason.FAILURE, String.valueOf(e.getMessage()));
                }
            });
        });
    }

    /** Works with one of the board's parts, with control of the device. Nothing if the board has no such part. */
    public <P, T> Optional<T> withPart(Class<P> type, Function<P, T> action) {
        return call(() -> {
            Optional<T> result = board.part(type).map(action);
            points.tell();
            return result;
        });
    }

    /** Throws a {@link PointException} for an unknown point. */
    public <T> T withPoint(String name, Function<Point, T> action) {
        return call(() -> action.apply(points.find(name)));
    }

    /** The object of a class that compiled code calls, to be used with control of the device. */
    public <L> L library(Class<L> type) {
        return type.cast(call(() -> libraries.apply(type)));
    }

    /** Watches one point, or for null all that announce their changes. The result ends the watch. */
    @Override
    public Runnable watch(@Nullable String point, PointListener listener) {
        Runnable end = call(() -> {
            Runnable started = points.watch(point, listener);
            runner.observe(points::tell, points.samples());
            return started;
        });
        return () -> act(() -> {
            end.run();
            runner.observe(points::tell, points.samples());
        });
    }

    /** Cuts the power and restores it: memory is lost, persistent state stays, and the program starts again. */
    public void powerCycle() {
        startAgain(Halt.Reason.POWER_CYCLE);
    }

    /** Starts the program again, and leaves the hardware as it is. */
    public void restartProgram() {
        startAgain(Halt.Reason.RESTART);
    }

    private void startAgain(Halt.Reason reason) {
        boolean held = call(() -> {
            request(reason);
            return runner.isHeld();
        });
        if (held) {
            runner.runUntil(time(), false);
        }
    }

    /** Has the program leave for a reason, as soon as the device runs. */
    public void request(Halt.Reason reason) {
        act(() -> runner.request(new Halt(reason, "")));
    }

    /** Sets the program to run from the next start on. It must be for the same target. */
    public void replace(Application next) {
        act(() -> lifecycle.given = next);
    }

    /** Has the current run return at the next safepoint. */
    public void pause() {
        act(runner::pause);
    }

    /** Ends the program with an error that comes from outside it. */
    void fail(String message) {
        act(() -> runner.request(new Halt(Halt.Reason.FAILURE, message)));
    }

    /** Whether something from outside waits for the device's attention. */
    public boolean isWoken() {
        return runner.woken();
    }

    public boolean isStopped() {
        return runner.stopped();
    }

    /** Ends the program for good. Its points can still be read. */
    public void stop() {
        lifecycle.listener.stopping();
        runner.stop();
    }

    /** The same, without waiting until it has ended. */
    public void requestStop() {
        lifecycle.listener.stopping();
        runner.requestStop();
    }

    @Override
    public void onClose(Runnable closer) {
        closers.add(closer);
    }

    /** Stops the device, and lets go of its ports and its state. */
    @Override
    public void close() {
        stop();
        if (closed.getAndSet(true)) {
            return;
        }
        // A wire may use the network, so the ports close first.
        State state = wiring.state();
        Network network = wiring.network();
        SerialPorts serial = wiring.serial();
        Equipment wired = equipment;
        try (state;
                network;
                serial;
                wired) {
            act(board::release);
        } finally {
            closers.forEach(Runnable::run);
        }
    }

    /** Runs an action with control of the device. */
    public <T> T call(Supplier<T> action) {
        return runner.call(action);
    }

    public void act(Runnable action) {
        call(() -> {
            action.run();
            return true;
        });
    }

    @Override
    public void post(Runnable action) {
        machine.post(action);
    }
}
