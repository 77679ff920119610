package dev.bcl.tools.process;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.OptionCheck;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.engine.run.ServiceStarter;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.state.StateException;
import dev.bcl.tools.debug.LiveCompiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs programs in the foreground, until they end, their time is up, or the process is told to end. */
public final class ProcessRun {
    private static final String STATE_FOLDER = ".bcl-state";

    /**
     * A device to run.
     *
     * @param name empty if it runs alone
     * @param stateName the name of its folder under {@code .bcl-state}
     * @param liveCompiler its compiler, if the run has a panel or {@code --watch}
     */
    public record Member(
            String name,
            Application application,
            RunOptions options,
            String stateName,
            Optional<LiveCompiler> liveCompiler) {
        public Member(String name, Application application, RunOptions options, String stateName) {
            this(name, application, options, stateName, Optional.empty());
        }
    }

    /** Puts a device's name before each of its lines, when several devices run. */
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
        return ServiceStarter.panelPort(options).isPresent();
    }

    /** Gives the exit code. */
    public static int run(List<Member> members, Terminal terminal) {
        List<RunOptions> options = new ArrayList<>();
        OptionCheck check = new OptionCheck();
        for (Member member : members) {
            options.add(member.options);
            check.add(
                    member.name,
                    member.application.target(),
                    member.application.main().info().dialect(),
                    member.options.settings());
        }
        for (String warning : check.warningsOrRefusal()) {
            terminal.report(warning);
        }
        try (Termination termination = new Termination(terminal);
                DeviceGroup group = new DeviceGroup();
                InteractiveRun interactive = InteractiveRun.of(options, terminal);
                StallMonitor stallMonitor = new StallMonitor(group, terminal)) {
            long duration = 0;
            for (Member member : members) {
                add(member, group, interactive, terminal);
                duration = Math.max(duration, member.options.duration());
            }
            boolean several = members.size() > 1;
            if (several) {
                stallMonitor.start(members.get(0).options, !interactive.isPresent());
            }
            termination.onSignal(group::requestStop);
            interactive.run(group, duration);
            group.stop();
            int exit = report(members, group, terminal, several || interactive.isPresent());
            return termination.exit(stallMonitor.sawCrash() ? Exit.FAILED : exit);
        }
    }

    private static void add(Member member, DeviceGroup group, InteractiveRun interactive, Terminal terminal) {
        Optional<Path> state =
                member.options.virtual() ? Optional.empty() : Optional.of(Path.of(STATE_FOLDER, member.stateName));
        Console console = member.name.isEmpty() ? terminal : new Named(member.name, terminal);
        String whose = member.name.isEmpty() ? "" : member.name + ": ";
        try {
            Controller device = interactive.add(
                    member,
                    console,
                    (heard, peers) -> group.add(
                            member.name,
                            new DeviceFactory(member.application, member.options, peers),
                            heard,
                            terminal,
                            state));
            // A misspelt point should be reported before the run, not after it.
            shown(device, member.name, member.options);
        } catch (UsageException | StateException e) {
            throw new UsageException(whose + e.getMessage());
        } catch (OutsideException e) {
            throw new OutsideException(whose + e.getMessage(), e);
        }
    }

    private static int report(List<Member> members, DeviceGroup group, Terminal terminal, boolean failuresTold) {
        int exit = Exit.OK;
        for (Member member : members) {
            Controller device = group.device(member.name);
            Optional<Failure> failure = device.failure();
            if (failure.isPresent()) {
                if (!failuresTold && device.hasFailed()) {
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
}
