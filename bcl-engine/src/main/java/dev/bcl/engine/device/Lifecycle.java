package dev.bcl.engine.device;

import dev.bcl.engine.device.Controller.Phase;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.LifecycleListener;
import dev.bcl.hal.io.device.ProgramStore;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Runner;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.state.StateException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** What a device's thread does: boots a program, runs it, and goes on from each way in which it can end. */
final class Lifecycle {
    /** How long a restart takes, which also keeps a program that always restarts from spinning. */
    private static final long REBOOT_TIME = 100 * Machine.MILLISECOND;

    private static final int MAX_REPORTED = 200;

    final List<Runnable> endListeners = new CopyOnWriteArrayList<>();
    volatile Phase phase = Phase.RUNNING;
    volatile @Nullable Failure failure;
    volatile LifecycleListener listener = new LifecycleListener() {};

    /** What the next start runs, unless another program has been uploaded to the device. */
    Application given;

    private final Machine machine;
    private final Runner runner;
    private final Board board;
    private final Libraries libraries;
    private final Set<String> survived = new HashSet<>();
    private Application application;

    /** Loads the first program. */
    Lifecycle(Application first, Machine machine, Runner runner, Board board, Libraries libraries, Console console) {
        given = first;
        application = first;
        this.machine = machine;
        this.runner = runner;
        this.board = board;
        this.libraries = libraries;
        machine.reporter().onUnhandled(fault -> survive(Failure.of(fault, machine), console));
        board.part(ProgramStore.class).ifPresent(store -> store.checkWith(first.installer()::install));
        boot();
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

    /** The device's thread. */
    void live() {
        try {
            Runnable step = this::runProgram;
            while (step != null) {
                Throwable ending = attempt(step);
                machine.reporter().flush();
                step = after(ending);
            }
        } finally {
            listener.stopping();
        }
    }

    private void runProgram() {
        listener.starting();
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

    /** The next step of the life cycle, which also ends by throwing; null once the device is stopped. */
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
        // If releasing the board throws, the next attempt must not throw the same error again.
        boolean first = phase == Phase.RUNNING;
        phase = outcome;
        if (first) {
            listener.ended();
            endListeners.forEach(Runnable::run);
            board.release();
        }
        runner.runWithoutProgram();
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

    /** The device goes on after this error, which is told at once, and once for each place and cause. */
    private void survive(Failure error, Console console) {
        if (!error.equals(failure)) {
            failure = error;
        }
        if (survived.size() < MAX_REPORTED && survived.add(error.toString())) {
            console.report(error.toString());
        }
    }
}
