package dev.bcl.engine.run;

import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.options.Setting;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs one program in the foreground, until it ends, its time is up, or the process is told to end. */
public final class ProcessRun {
    private static final String STATE_FOLDER = ".bcl-state";
    private static final int SECONDS_TO_STOP = 5;

    private ProcessRun() {}

    /**
     * Gives the exit code.
     *
     * @param stateName the name of the program's folder under {@code .bcl-state}
     */
    public static int run(Application application, RunOptions options, String stateName, Terminal terminal) {
        Optional<Path> state = options.virtual() ? Optional.empty() : Optional.of(Path.of(STATE_FOLDER, stateName));
        CountDownLatch done = new CountDownLatch(1);
        try (Controller device = new Rig(application, options).build(terminal, terminal, state)) {
            // A misspelt point should be reported before the run, not after it.
            shown(device, options);
            Thread hook = new Thread(() -> stop(device, done), "bcl-stop");
            Runtime.getRuntime().addShutdownHook(hook);
            try {
                device.runUntil(options.duration(), true);
                device.stop();
            } finally {
                removeHook(hook);
            }
            Optional<Failure> failure = device.failure();
            if (failure.isPresent()) {
                terminal.report(failure.get().toString());
            }
            for (String line : shown(device, options)) {
                terminal.print(line);
            }
            return failure.isPresent() ? Exit.FAILED : Exit.OK;
        } finally {
            done.countDown();
        }
    }

    private static List<String> shown(Controller device, RunOptions options) {
        List<String> lines = new ArrayList<>();
        for (Setting show : options.shown()) {
            try {
                lines.add(show.value() + "=" + Values.show(device.get(show.value())));
            } catch (PointException e) {
                throw show.wrong(e.getMessage());
            }
        }
        return lines;
    }

    /** On a signal: ends the run as if its time were up, and gives it a moment to close its ports and state. */
    private static void stop(Controller device, CountDownLatch done) {
        device.requestStop();
        try {
            done.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The process is ending already, and the hook is waiting for this run.
        }
    }
}
