package dev.bcl.hal.emacsys;

import dev.bcl.hal.io.device.Board;
import dev.bcl.runtime.bepi.IoImage;
import dev.bcl.runtime.bepi.ScanClock;
import dev.bcl.runtime.bepi.ScanCycle;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointSpace;
import java.util.List;
import java.util.Optional;

/** The parts of one EMACSYS. It keeps nothing through a power cut. */
final class EmacsysBoard implements Board {
    private final IoImage registers;
    private final ScanClock clocks;
    private final ScanCycle cycle;
    private final List<PointSpace> points;
    private final List<Object> parts;

    EmacsysBoard(Machine machine, Changes changes) {
        registers = new IoImage(changes);
        clocks = new ScanClock(machine);
        cycle = new ScanCycle(machine, registers, clocks);
        PointSpace io = new InterfacePoints(registers, clocks);
        points = List.of(io, new UnsignedVariables(machine));
        parts = List.of(registers, clocks, cycle, new EmacsysPanelModel(io));
    }

    @Override
    public List<PointSpace> points() {
        return points;
    }

    @Override
    public <P> Optional<P> part(Class<P> type) {
        for (Object part : parts) {
            if (type.isInstance(part)) {
                return Optional.of(type.cast(part));
            }
        }
        return Optional.empty();
    }

    @Override
    public void run() {
        cycle.run();
    }

    @Override
    public void release() {
        // A BEPI program can open nothing and set no timer.
    }

    @Override
    public void reset() {
        registers.reset();
        clocks.setTickNow(0);
    }
}
