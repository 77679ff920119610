package dev.bcl.benchmarks;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.time.Duration;
import java.util.List;

/** The BEPI kernel: ten minutes of scans on the virtual clock, with the way from each scan to the next. */
final class BepiKernels {
    private static final int SCANS = 600_000;

    static final List<Kernel> ALL = List.of(new Kernel(
            "bepi-scan",
            "I/O",
            () -> Bcl.compile("scan.bep", Kernel.source("bepi/scan.bep")),
            Device.Builder::virtualClock,
            device -> device.runFor(Duration.ofMillis(SCANS)),
            "var.Result",
            () -> new Tank().run()));

    private BepiKernels() {}

    private static final class Tank {
        private final int[] samples = new int[8];
        private final int[] held = new int[8];
        private final boolean[] inputs = new boolean[16];
        private boolean pump;
        private int seed;
        private int level;
        private int newest;
        private int started;
        private int result;

        int run() {
            for (int tick = 0; tick < SCANS; tick++) {
                scan(tick & 0xFFFF);
            }
            return result;
        }

        private void scan(int tick) {
            level = pump ? level + 3 : Math.max(0, level - 1);
            seed = seed * 1103515245 + 12345;
            newest = newest == 7 ? 0 : newest + 1;
            samples[newest] = (seed >>> 28) + level;
            int sum = 0;
            for (int sample : samples) {
                sum += sample;
            }
            int mean = sum / 8;
            if (mean < 200 && !pump) {
                started = tick;
                pump = true;
            }
            if (mean > 800 || inputs[0]) {
                pump = false;
            }
            for (int i = 0; i < held.length; i++) {
                held[i] = mean > i * 100 ? (held[i] + 1) & 0xFFFF : 0;
            }
            result += held[newest] + started;
        }
    }
}
