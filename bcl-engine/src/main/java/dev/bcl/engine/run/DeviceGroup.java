package dev.bcl.engine.run;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.device.Controller;
import dev.bcl.hal.io.device.SharedRegistry;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.points.PointException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Devices that run together, on one simulated network. A device that runs alone is a group of one, with an empty
 * name. In a larger one, a point's name starts with its device's: {@code door.io.1}.
 *
 * <p>On the real clock each device has its own thread. On the virtual one they take turns, in {@link LockstepScheduler}.
 */
public final class DeviceGroup implements AutoCloseable {

    /** A point of one of the devices. */
    public record Located(Controller device, String point) {}

    private final SimNetwork network = new SimNetwork();
    private final SharedRegistry registry = new SharedRegistry();
    private final Map<String, Controller> devices = new LinkedHashMap<>();
    private final Map<String, Throwable> crashes = new ConcurrentHashMap<>();
    private final LockstepScheduler scheduler = new LockstepScheduler(this::crashed);
    private @Nullable BiConsumer<String, Throwable> onCrash;
    private boolean virtual;
    private long time;

    /** Builds a device and adds it. */
    public Controller add(
            String name, DeviceFactory factory, Console console, Terminal terminal, Optional<Path> defaultState) {
        if (devices.containsKey(name)) {
            throw new UsageException("two devices are called " + name);
        }
        if (!devices.isEmpty() && virtual != factory.options().virtual()) {
            throw new UsageException("devices that run together need the same clock, but " + name + " has another");
        }
        virtual = factory.options().virtual();
        factory.join(name, network, registry);
        Controller device = factory.build(console, terminal, defaultState);
        devices.put(name, device);
        scheduler.add(device);
        return device;
    }

    /** By name, in the order in which they were added. */
    public Map<String, Controller> devices() {
        return Collections.unmodifiableMap(devices);
    }

    public SharedRegistry registry() {
        return registry;
    }

    /** Throws a {@link PointException} if there is no such device. */
    public Controller device(String name) {
        Controller device = name.isEmpty() && devices.size() == 1
                ? devices.values().iterator().next()
                : devices.get(name);
        if (device == null) {
            throw new PointException(
                    (name.isEmpty() ? "say which device is meant" : "there is no device '" + name + "'")
                            + ": there are " + String.join(", ", devices.keySet())
                            + Spelling.suggest(name, devices.keySet()));
        }
        return device;
    }

    /** Throws a {@link PointException} if the name starts with no device's. */
    public Located locate(String point) {
        int dot = point.indexOf('.');
        return devices.containsKey("")
                ? new Located(device(""), point)
                : new Located(device(point.substring(0, Math.max(0, dot))), point.substring(dot + 1));
    }

    /**
     * Among several devices: sets the listener that is told at once of a Java exception that has stopped one. Without that, the run
     * throws it when the others have finished.
     */
    public void onCrash(BiConsumer<String, Throwable> listener) {
        onCrash = listener;
    }

    public long time() {
        return devices.size() == 1 ? device("").time() : virtual ? scheduler.time() : time;
    }

    /**
     * Runs until a device time; what falls due exactly then does not run.
     *
     * @param returnAtEnd whether to return when no program can run any more
     */
    public void runUntil(long limit, boolean returnAtEnd) {
        if (devices.size() == 1) {
            device("").runUntil(limit, returnAtEnd);
        } else if (virtual) {
            scheduler.runUntil(limit, returnAtEnd);
        } else {
            runSideBySide(limit, returnAtEnd);
        }
        Throwable crash = crashes.isEmpty() ? null : crashes.values().iterator().next();
        crashes.clear();
        if (crash instanceof Error error) {
            throw error;
        }
        if (crash != null) {
            throw (RuntimeException) crash;
        }
    }

    private void runOne(Controller device, long limit, boolean returnAtEnd) {
        try {
            device.runUntil(limit, returnAtEnd);
        } catch (RuntimeException | Error e) {
            crashed(device, e);
        }
    }

    private void crashed(Controller device, Throwable thrown) {
        String name =
                List.copyOf(devices.keySet()).get(List.copyOf(devices.values()).indexOf(device));
        if (thrown instanceof Terminal.Closed) {
            // All devices write there.
            requestStop();
            crashes.put(name, thrown);
            return;
        }
        device.requestStop();
        if (onCrash == null) {
            crashes.put(name, thrown);
        } else {
            onCrash.accept(name, thrown);
        }
    }

    private void runSideBySide(long limit, boolean returnAtEnd) {
        List<Thread> runs = new ArrayList<>();
        try {
            devices.forEach((name, device) -> {
                Thread run = new Thread(() -> runOne(device, limit, returnAtEnd), "bcl-run-" + name);
                run.setDaemon(true);
                run.start();
                runs.add(run);
            });
            for (Thread run : runs) {
                run.join();
            }
        } catch (InterruptedException e) {
            stop();
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError e) {
            stop();
            throw new OutsideException(
                    "the host has no threads for more than " + runs.size() + " devices; raise its limit on processes",
                    e);
        }
        time = devices.values().stream().mapToLong(Controller::time).max().orElse(0);
    }

    /** From any thread: has every program end for good, and does not wait for that. */
    public void requestStop() {
        for (Controller device : devices.values()) {
            device.requestStop();
        }
    }

    public void stop() {
        requestStop();
        for (Controller device : devices.values()) {
            device.stop();
        }
    }

    @Override
    public void close() {
        requestStop();
        RuntimeException first = null;
        for (Controller device : devices.values()) {
            try {
                device.close();
            } catch (RuntimeException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
