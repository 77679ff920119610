package dev.bcl.engine.device;

import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.device.Board;
import dev.bcl.runtime.device.ProgramStore;
import dev.bcl.runtime.device.Wiring;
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
import dev.bcl.runtime.state.StateException;
import dev.bcl.spi.Equipment;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A program on a board: boots it, restarts it, and lets the host run it and reach its points from any thread. */
public final class Controller implements AutoCloseable {
    /** How long a restart takes, which also keeps a program that always restarts from spinning. */
    private static final long REBOOT_TIME = 100 * Machine.MILLISECOND;

    private static final int MOST_TOLD = 200;

    /** Where the program stands. */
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

    private Application given;
    private final List<Runnable> endListeners = new CopyOnWriteArrayList<>();
    private final Machine machine;
    private final Wiring wiring;
    private final Points points;
    private final Board board;
    private final Libraries libraries;
    private final Runner runner;
    private final Set<String> survived = new HashSet<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final List<Runnable> closers = new CopyOnWriteArrayList<>();

    /** The one that was given, or one that has been uploaded to the device. */
    private Application application;

    private volatile Phase phase = Phase.RUNNING;
    private volatile @Nullable Failure failure;
    private @Nullable Equipment equipment;
    private volatile Life life = new Life() {};
    private boolean prepared;

    /** A device with its program loaded, at time 0. It takes over what the wiring holds. */
    public Controller(Application application, Timing timing, Wiring wiring, Console console) {
        given = application;
        this.application = application;
        this.wiring = wiring;
        machine = new Machine(timing, console);
        points = new Points(machine);
        runner = new Runner(machine, application.main().info().name(), this::live);
        runner.observe(points::tell, false);
        machine.reporter().onUnhandled(fault -> survive(Failure.of(fault, machine), console));
        board = application.target().instantiate(application.loader()).build(machine, wiring, points);
        points.add(board.points());
        libraries = new Libraries(machine, board, wiring.commons());
        board.part(ProgramStore.class).ifPresent(store -> store.checkWith(given.installer()::install));
        boot();
        if (!application.target().equipment().isEmpty()) {
            equip(application.target().equipment());
        }
    }

    private void boot() {
        Optional<ProgramStore> store = board.part(ProgramStore.class);
        ProgramStore.Upload upload = store.isPresent() ? store.get().install().orElse(null) : null;
        application = given;
        if (upload != null) {
            try {
                application = given.installer().install(upload);
                machine.reporter()
                        .notice("running " + application.main().info().name() + " as it was uploaded to "
                                + upload.name() + "; a fresh --state folder goes back to your own program");
            } catch (IllegalArgumentException e) {
                machine.reporter().notice("the upload to " + upload.name() + " does not start: " + e.getMessage());
            }
        }
        store.ifPresent(kept -> kept.runs(application.installer().source()));
        load(application.main());
    }

    private void load(ProgramClass program) {
        machine.load(program.instantiate(machine, libraries));
    }

    /** Makes the equipment of a user's target, and wires it up. */
    private void equip(String className) {
        try {
            Equipment made = (Equipment) libraries.apply(Class.forName(className, true, application.loader()));
            equipment = made;
            act(() -> made.connect(new Equipped(this, machine, points)));
        } catch (ClassNotFoundException | RuntimeException e) {
            throw new OutsideException(
                    "cannot set up the target " + application.target().name() + ": " + e, e);
        }
    }

    /** The device's thread. */
    private void live() {
        try {
            Runnable step = this::runProgram;
            while (step != null) {
                Throwable ending = attempt(step);
                machine.reporter().flush();
                step = after(ending);
            }
        } finally {
            life.stopping();
        }
    }

    private void runProgram() {
        life.starting();
        runner.begin();
        board.run();
        throw new Halt(Halt.Reason.END, "");
    }

    private static Throwable attempt(Runnable step) {
        try {
            step.run();
        } catch (Halt | Fault | OutsideException | StateException | StackOverflowError | OutOfMemoryError e) {
            return e;
        }
        throw new IllegalStateException("a step of the life cycle returned");
    }

    /** What the device does next, which again ends by throwing; nothing once it is stopped. */
    private @Nullable Runnable after(Throwable ending) {
        Halt halt = ending instanceof Halt thrown ? thrown : new Halt(Halt.Reason.FAILURE, "");
        return switch (halt.reason()) {
            case END ->
                () -> {
                    runner.finish();
                    finish(Phase.ENDED);
                };
            case FAILURE, BUDGET -> {
                failure = Failure.of(ending.getCause() instanceof Fault fault ? fault : ending, machine);
                yield () -> finish(halt.reason() == Halt.Reason.BUDGET ? Phase.OUT_OF_BUDGET : Phase.FAILED);
            }
            case CHAIN ->
                () -> {
                    ProgramClass next = successor(halt);
                    board.release();
                    load(next);
                    runProgram();
                };
            case REBOOT, POWER_CYCLE -> () -> restart(halt.reason() == Halt.Reason.REBOOT ? REBOOT_TIME : 0);
            case RESTART ->
                () -> {
                    board.release();
                    begin();
                };
            case STOP -> {
                phase = phase == Phase.RUNNING ? Phase.STOPPED : phase;
                yield null;
            }
        };
    }

    private void finish(Phase outcome) {
        // An error that letting go raises must not be raised again by the next attempt.
        boolean first = phase == Phase.RUNNING;
        phase = outcome;
        if (first) {
            life.ended();
            endListeners.forEach(Runnable::run);
            board.release();
        }
        runner.linger();
    }

    private void restart(long downTime) {
        board.release();
        if (downTime > 0) {
            machine.waitFor(() -> false, machine.now() + downTime, false);
        }
        board.reset();
        begin();
    }

    private void begin() {
        failure = null;
        phase = Phase.RUNNING;
        boot();
        runProgram();
    }

    private ProgramClass successor(Halt chain) {
        try {
            return application.successors().find(chain.detail());
        } catch (IllegalArgumentException e) {
            Halt halt = new Halt(Halt.Reason.FAILURE, "cannot start '" + chain.detail() + "': " + e.getMessage());
            halt.setStackTrace(chain.getStackTrace());
            throw halt;
        }
    }

    /**
     * Runs until a device time; what falls due exactly then does not run.
     *
     * @param returnAtEnd whether to return when the program ends, or to let the hardware go on without it
     */
    public Phase runUntil(long time, boolean returnAtEnd) {
        if (!prepared) {
            prepared = true;
            life.preparing();
        }
        runner.runUntil(time, returnAtEnd);
        return phase();
    }

    public Phase phase() {
        if (phase != Phase.RUNNING) {
            return phase;
        }
        return runner.stopped() ? Phase.STOPPED : call(runner::dormant) ? Phase.IDLE : Phase.RUNNING;
    }

    /** The same without waiting for the device, which does not tell idling from running. */
    public Phase outcome() {
        return phase;
    }

    /** Names what runs, on the device's thread, each time that a program has ended or failed. */
    public void onEnd(Runnable listener) {
        endListeners.add(listener);
    }

    /** Before the first run: names who hears of the device's life. */
    public void follow(Life follower) {
        life = follower;
    }

    /** The thread that has the program, which does not say that it runs. */
    public Optional<Thread> thread() {
        return runner.thread();
    }

    /** The device goes on after this error, which is told at once, and once for each place and cause. */
    private void survive(Failure error, Console console) {
        if (!error.equals(failure)) {
            failure = error;
        }
        if (survived.size() < MOST_TOLD && survived.add(error.toString())) {
            console.report(error.toString());
        }
    }

    /** Whether an error has ended the program. One that the device outlived was told when it happened. */
    public boolean hasFailed() {
        return phase == Phase.FAILED || phase == Phase.OUT_OF_BUDGET;
    }

    /** Why the program failed or ran out of budget, or else the latest error that no handler took. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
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

    /** Throws a {@link PointException} for an unknown point. */
    public Object get(String point) {
        return call(() -> points.find(point).get());
    }

    /** Throws a {@link PointException} for an unknown point, or a value that it cannot take. */
    public void set(String name, Object value) {
        act(() -> {
            Point point = points.find(name);
            point.set(point.accept(value));
            points.tell();
        });
    }

    /** Throws as {@link #set} would, and changes nothing. */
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

    /** Names the program to run from the next start on. It must be for the same target. */
    public void replace(Application next) {
        act(() -> given = next);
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
        life.stopping();
        runner.stop();
    }

    /** The same, without waiting until it has ended. */
    public void requestStop() {
        life.stopping();
        runner.requestStop();
    }

    /** Names something more to let go of when the device is closed. */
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

    /** Has an action run soon with control of the device, and does not wait for that. */
    public void post(Runnable action) {
        machine.post(action);
    }
}
