package dev.bcl.engine.run;

/**
 * Tells the user of a device among several that computes without ever waiting. The others go on, so nothing else
 * would show it. A loop that only waits for events is parked, and does not count.
 */
final class Overseer implements AutoCloseable {
    private static final int LOOK_MILLIS = 250;
    private static final int SECONDS = 5;
    private static final int LOOKS = SECONDS * 1000 / LOOK_MILLIS;

    private final Map<String, Controller> devices;
    private final Consumer<String> reporter;
    private final Map<String, Integer> busyLooks = new HashMap<>();
    private final Thread thread = new Thread(this::run, "bcl-overseer");

    Overseer(Map<String, Controller> devices, Consumer<String> reporter) {
        this.devices = devices;
        this.reporter = reporter;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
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
    void look() {
        devices.forEach((name, device) -> {
            if (!device.isComputing()) {
                busyLooks.remove(name);
            } else if (busyLooks.merge(name, 1, Integer::sum) == LOOKS) {
                reporter.accept(name + ": " + device.whereabouts() + ": warning: the program has run for " + SECONDS
                        + " s without waiting, and may be in an endless loop; the other devices go on");
            }
        });
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
