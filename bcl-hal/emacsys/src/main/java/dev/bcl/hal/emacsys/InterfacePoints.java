package dev.bcl.hal.emacsys;

import dev.bcl.runtime.bepi.Clocks;
import dev.bcl.runtime.bepi.Registers;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** The interface variables as the outside sees them: {@code io.Input1}, {@code io.Outputs} and so on, in any case. */
final class InterfacePoints implements PointSpace {
    private static final int FULL_SCALE = 1023;
    private static final int WORD = 0xFFFF;

    private final Registers registers;
    private final Clocks clocks;

    /** Filled at the first look-up, since linking its lambdas would slow every start. */
    private final Map<String, Point> points = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    InterfacePoints(Registers registers, Clocks clocks) {
        this.registers = registers;
        this.clocks = clocks;
    }

    private void addAll() {
        for (Registers.Bank bank : Registers.Bank.values()) {
            addBits(bank.point(), bank, 0, (1 << bank.bits()) - 1);
            for (int bit = 0; bit < bank.bits(); bit++) {
                addBits(bank.point(bit), bank, bit, 1);
            }
        }
        for (int i = 0; i < Registers.ANALOGUES; i++) {
            int channel = i;
            add(new UnsignedPoint(
                    Registers.analoguePoint(channel),
                    FULL_SCALE,
                    true,
                    () -> registers.shownAnalogue(channel),
                    value -> registers.driveAnalogue(channel, value)));
        }
        add(new UnsignedPoint("io.Tick", WORD, false, () -> clocks.readNow(Clocks::tick), clocks::setTickNow));
        addDate("io.Seconds", Clocks::seconds);
        addDate("io.Minutes", Clocks::minutes);
        addDate("io.Hours", Clocks::hours);
        addDate("io.Days", Clocks::days);
        addDate("io.Months", Clocks::months);
        addDate("io.Years", Clocks::years);
        addDate("io.Weekday", Clocks::weekday);
    }

    private void addBits(String name, Registers.Bank bank, int shift, int max) {
        add(new UnsignedPoint(
                name,
                max,
                true,
                () -> registers.shown(bank) >>> shift & max,
                value -> registers.drive(bank, max << shift, value << shift)));
    }

    private void addDate(String name, ToIntFunction<Clocks> field) {
        add(new UnsignedPoint(name, WORD, false, () -> clocks.readNow(field), null));
    }

    private void add(Point point) {
        points.put(point.name(), point);
    }

    @Override
    public String prefix() {
        return "io";
    }

    @Override
    public Point find(String name) {
        if (points.isEmpty()) {
            addAll();
        }
        Point point = points.get("io." + name);
        if (point == null) {
            throw new PointException(
                    "unknown point io." + name
                            + ": after io. come Inputs, Input1 to Input16, Outputs, Output1 to Output16, Virtuals, Virtual1 to"
                            + " Virtual8, Analogue1 to Analogue8, Tick, Seconds, Minutes, Hours, Days, Months, Years and Weekday");
        }
        return point;
    }
}
