package dev.bcl.samples;

import dev.bcl.spi.BasicTarget;
import dev.bcl.spi.Equipment;
import dev.bcl.spi.Terminals;
import java.time.Duration;

/** A Barionet with a tank wired to it: relay 1 runs the pump, and analog input 1 gives the level. */
@BasicTarget(name = "tank-rig", base = "barionet", title = "Barionet 100 with a tank")
public final class TankRig implements Equipment {
    private static final double INFLOW = 0.002;
    private static final double OUTFLOW = 0.0005;

    /** From 0 to 1. */
    private double level = 0.5;

    @Override
    public void connect(Terminals terminals) {
        terminals.addPoint("tank.level", () -> level, value -> fill(terminals, value));
        terminals.every(
                Duration.ofSeconds(1), () -> fill(terminals, level + terminals.getInt("io.1") * INFLOW - OUTFLOW));
        fill(terminals, level);
    }

    private void fill(Terminals terminals, double height) {
        level = Math.max(0, Math.min(1, height));
        terminals.set("io.501", Math.round(level * 1023));
    }
}
