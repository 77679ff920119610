package dev.bcl.bepi;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Program;
import java.time.Duration;

/** Programs written on one line, with a bar for each line break. */
final class Bepi {
    private Bepi() {}

    static Program compile(String lines) {
        return Bcl.compiler().dialect("bepi").compile("t.bep", lines.replace('|', '\n'));
    }

    /** A device on the virtual clock, from the lines of the Variables section and of the main program. */
    static Device.Builder device(String variables, String main) {
        return compile("Variables|" + variables + "|End|Start|" + main + "|End")
                .device()
                .virtualClock();
    }

    static Device scan(Device device, long times) {
        device.runFor(Duration.ofMillis(times));
        return device;
    }
}
