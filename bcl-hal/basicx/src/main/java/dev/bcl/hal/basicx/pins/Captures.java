package dev.bcl.hal.basicx.pins;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.INTEGER;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.basicx.tasks.Wait;
import dev.bcl.runtime.basicx.tasks.Waiters;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Sub;
import java.util.ArrayList;
import java.util.List;

/** The calls in which the hardware watches or drives a pin, while the task sleeps and others run. */
@Library("basicx")
public final class Captures {
    /** The processor's clock in hertz. */
    static final double CYCLES = 7_372_800;

    private static final int LOW_LEVEL = 16;
    private static final int FALLING_EDGE = 24;
    private static final int RISING_EDGE = 28;

    private final Machine machine;
    private final Pins pins;
    private final Timeline timeline;
    private final Scheduler scheduler;
    private final Ram ram;

    public Captures(Machine machine, Pins pins, Timeline timeline, Scheduler scheduler, Ram ram) {
        this.machine = machine;
        this.pins = pins;
        this.timeline = timeline;
        this.scheduler = scheduler;
        this.ram = ram;
    }

    @Builtin(
            name = "WaitForInterrupt",
            effect = Effect.RUNS_CODE,
            summary =
                    "Waits for bxPinLow, bxPinFallingEdge or bxPinRisingEdge on the interrupt pin, and then runs before all other tasks.")
    @Sub
    public void waitForInterrupt(@ByVal(BYTE) int trigger) {
        if (trigger != LOW_LEVEL && trigger != FALLING_EDGE && trigger != RISING_EDGE) {
            throw new Fault(-1, "the trigger " + trigger + " is not bxPinLow, bxPinFallingEdge or bxPinRisingEdge");
        }
        int pin = pins.pinout().interrupt();
        boolean atTargetLevel = pins.get(pin) == (trigger == RISING_EDGE ? 1 : 0);
        try (Timeline.Edges edges = timeline.edges(pin, 0)) {
            awaitEdges(edges, !atTargetLevel ? 1 : trigger == LOW_LEVEL ? 0 : 2, "an interrupt on pin " + pin);
        }
    }

    private void awaitEdges(Timeline.Edges edges, int count, String what) {
        Waiters waiters = new Waiters(true);
        Pins.Listener signal = (pin, level) -> scheduler.signal(waiters);
        pins.listen(signal);
        try {
            scheduler.await(waiters, Wait.until(what, () -> edges.count >= count), Machine.FOREVER);
        } finally {
            pins.forget(signal);
        }
    }

    @Builtin(
            name = "InputCapture",
            effect = Effect.RUNS_CODE,
            summary =
                    "From a falling (0) or rising (1) edge on the capture pin, stores the times between edges as 16-bit counts of 135.6 ns.")
    @Sub
    public void inputCapture(@AnyType(byRef = true) int widths, @ByVal(INTEGER) int count, @ByVal(BYTE) int edge) {
        int pin = pins.pinout().captureIn();
        pins.release(pin);
        int first = pins.level(pin) == Ranges.check("the edge", edge, 0, 1) ? 1 : 0;
        try (Timeline.Edges edges = timeline.edges(pin, first + checkPulseCount(widths, count) + 1)) {
            awaitEdges(edges, first + count + 1, "pulses on pin " + pin);
            for (int i = 0; i < count; i++) {
                long cycles = Math.round((double) (edges.time(first + i + 1) - edges.time(first + i)) * CYCLES / 1e9);
                ram.put(widths + 2 * i, 2, (int) Math.min(cycles, 0xFFFF));
            }
        }
    }

    private int checkPulseCount(int widths, int count) {
        return Ranges.check("the number of pulses", count, 1, ram.extent(widths) / 2);
    }

    @Builtin(
            name = "OutputCapture",
            effect = Effect.RUNS_CODE,
            summary = "Plays such times on the capture output, starting with a falling (0) or rising (1) edge.")
    @Sub
    public void outputCapture(@AnyType int widths, @ByVal(INTEGER) int count, @ByVal(BYTE) int edge) {
        int pin = pins.pinout().captureOut();
        checkPulseCount(widths, count);
        Ranges.check("the edge", edge, 0, 1);
        List<Timer> timers = new ArrayList<>();
        long time = machine.now();
        for (int i = 0; i <= count; i++) {
            int level = (edge + i) % 2;
            timers.add(machine.at(time, () -> pins.put(pin, level)));
            time += i < count ? Math.round(ram.get(widths + 2 * i, 2) * 1e9 / CYCLES) : 0;
        }
        try {
            scheduler.sleepUntil(time);
        } finally {
            timers.forEach(Timer::cancel);
        }
    }
}
