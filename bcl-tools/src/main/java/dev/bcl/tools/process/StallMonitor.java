package dev.bcl.tools.process;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Reporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells the user at once when one of several devices fails, or computes without ever waiting. The others go on, so
 * nothing else would show it. A loop that only waits for events is parked, and does not count.
 */
final class StallMonitor implements AutoCloseable {
    private static final int LOOK_MILLIS = 250;
    private static final int SECONDS = 5;
    private static final int LOOKS = SECONDS * 1000 / LOOK_MILLIS;

    private final DeviceGroup group;
    private final Terminal terminal;
    private final Map<String, Integer> busyLooks = new HashMap<>();
    private final Map<Controller, Reporter> reporters = new HashMap<>();
    private final Thread thread = new Thread(this::run, "bcl-stall-monitor");
    private volatile boolean crashed;

    StallMonitor(DeviceGroup group, Terminal terminal) {
        this.group = group;
        this.terminal = terminal;
    }

    /** Before the devices run. A panel tells of their run-time errors itself. */
    void start(RunOptions options, boolean tellFailures) {
        group.onCrash((name, error) -> {
            crashed = true;
            terminal.report(name + ": bcl: " + Exit.internal(error, options.isOn(Option.VERBOSE)));
        });
        group.devices().forEach((name, device) -> {
            reporters.put(device, device.library(Machine.class).reporter());
            if (tellFailures) {
                device.onEnd(() -> device.failure().ifPresent(failure -> terminal.report(name + ": " + failure)));
            }
        });
        // On the virtual clock, every device computes all the time.
        if (!options.virtual()) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Whether a Java exception has stopped a device. */
    boolean sawCrash() {
        return crashed;
    }

    private void run() {
        try {
            while (true) {
                Thread.sleep(LOOK_MILLIS);
                look();
            }
        } catch (InterruptedException | Terminal.Closed e) {
            // The run is over.
        }
    }

    /** A device is reported once, until it has waited again. */
    private void look() {
        group.devices().forEach((name, device) -> {
            Thread running = device.thread().orElse(null);
            if (running == null || running.getState() != Thread.State.RUNNABLE) {
                busyLooks.remove(name);
            } else if (busyLooks.merge(name, 1, Integer::sum) == LOOKS) {
                terminal.report(name + ": " + place(device, running) + ": warning: the program has run for " + SECONDS
                        + " s without waiting, and may be in an endless loop; the other devices go on");
            }
        });
    }

    /** Where the program is, read from its thread's stack, since a stalled device may never answer a call. */
    private String place(Controller device, Thread running) {
        Throwable where = new Throwable();
        where.setStackTrace(running.getStackTrace());
        List<Frame> chain = requireNonNull(reporters.get(device)).locate(where);
        return chain.isEmpty() ? "bcl" : chain.get(0).place();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
