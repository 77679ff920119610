package dev.bcl.engine.run;

import dev.bcl.engine.debug.Workshop;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.options.Setting;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs programs in the foreground, until they end, their time is up, or the process is told to end. */
public final class ProcessRun {
    private static final String STATE_FOLDER = ".bcl-state";
    private static final int SECONDS_TO_STOP = 5;

    /**
     * A device to run.
     *
     * @param name empty if it runs alone
     * @param stateName the name of its folder under {@code .bcl-state}
     * @param workshop the compiler behind it, if a user attends to it
     */
    public record Member(
            String name, Application application, RunOptions options, String stateName, Optional<Workshop> workshop) {
        public Member(String name, Application application, RunOptions options, String stateName) {
            this(name, application, options, stateName, Optional.empty());
        }
    }

    /** Marks the words of one device among several. */
    private record Named(String name, Console console) implements Console {
        @Override
        public void print(String line) {
            console.print(name + ": " + line);
        }

        @Override
        public void report(String message) {
            console.report(name + ": " + message);
        }
    }

    private ProcessRun() {}

    /** Whether options ask for a panel. */
    public static boolean hasPanel(RunOptions options) {
        return Serving.panelPort(options).isPresent();
    }

    /** Gives the exit code. */
    public static int run(List<Member> members, Terminal terminal) {
        CountDownLatch done = new CountDownLatch(1);
        try (Ensemble ensemble = new Ensemble();
                Attendance attendance =
                        Attendance.of(members.stream().map(Member::options).toList(), terminal)) {
            long duration = 0;
            for (Member member : members) {
                Optional<Path> state = member.options.virtual()
                        ? Optional.empty()
                        : Optional.of(Path.of(STATE_FOLDER, member.stateName));
                Console console = member.name.isEmpty() ? terminal : new Named(member.name, terminal);
                // A misspelt point should be reported before the run, not after it.
                shown(
                        attendance.add(
                                member,
                                console,
                                (heard, peers) -> ensemble.add(
                                        member.name,
                                        new Rig(member.application, member.options, peers),
                                        heard,
                                        terminal,
                                        state)),
                        member.name,
                        member.options);
                duration = Math.max(duration, member.options.duration());
            }
            Thread hook = new Thread(() -> stop(ensemble, done), "bcl-stop");
            Runtime.getRuntime().addShutdownHook(hook);
            try {
                attendance.run(ensemble, duration);
                ensemble.stop();
            } finally {
                removeHook(hook);
            }
            return report(members, ensemble, terminal, attendance.isPresent());
        } finally {
            done.countDown();
        }
    }

    private static int report(List<Member> members, Ensemble ensemble, Terminal terminal, boolean failuresTold) {
        int exit = Exit.OK;
        for (Member member : members) {
            Controller device = ensemble.device(member.name);
            Optional<Failure> failure = device.failure();
            if (failure.isPresent()) {
                if (!failuresTold) {
                    terminal.report((member.name.isEmpty() ? "" : member.name + ": ") + failure.get());
                }
                exit = Exit.FAILED;
            }
            for (String line : shown(device, member.name, member.options)) {
                terminal.print(line);
            }
        }
        return exit;
    }

    /** The lines for the points that a device's options ask to be shown. */
    public static List<String> shown(Controller device, String name, RunOptions options) {
        List<String> lines = new ArrayList<>();
        for (Setting show : options.shown()) {
            try {
                lines.add((name.isEmpty() ? "" : name + ".") + show.value() + "="
                        + Values.show(device.get(show.value())));
            } catch (PointException e) {
                throw show.wrong(e.getMessage());
            }
        }
        return lines;
    }

    /** On a signal: ends the run as if its time were up, and gives it a moment to close its ports and state. */
    private static void stop(Ensemble ensemble, CountDownLatch done) {
        ensemble.requestStop();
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
