package dev.bcl.hal.emacsys;

import dev.bcl.runtime.bepi.IoImage;
import dev.bcl.runtime.bepi.ScanClock;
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

    private final IoImage registers;
    private final ScanClock clocks;

    /** Filled at the first look-up, since linking its lambdas would slow every start. */
    private final Map<String, Point> points = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    InterfacePoints(IoImage registers, ScanClock clocks) {
        this.registers = registers;
        this.clocks = clocks;
    }

    private void addAll() {
        for (IoImage.Bank bank : IoImage.Bank.values()) {
            addBits(bank.point(), bank, 0, (1 << bank.bits()) - 1);
            for (int bit = 0; bit < bank.bits(); bit++) {
                addBits(bank.point(bit), bank, bit, 1);
            }
        }
        for (int i = 0; i < IoImage.ANALOGUES; i++) {
            int channel = i;
            add(new UnsignedPoint(
                    IoImage.analoguePoint(channel),
                    FULL_SCALE,
                    true,
                    () -> registers.shownAnalogue(channel),
                    value -> registers.driveAnalogue(channel, value)));
        }
        add(new UnsignedPoint("io.Tick", WORD, false, () -> clocks.readNow(ScanClock::tick), clocks::setTickNow));
        addDate("io.Seconds", ScanClock::seconds);
        addDate("io.Minutes", ScanClock::minutes);
        addDate("io.Hours", ScanClock::hours);
        addDate("io.Days", ScanClock::days);
        addDate("io.Months", ScanClock::months);
        addDate("io.Years", ScanClock::years);
        addDate("io.Weekday", ScanClock::weekday);
    }

    private void addBits(String name, IoImage.Bank bank, int shift, int max) {
        add(new UnsignedPoint(
                name,
                max,
                true,
                () -> registers.shown(bank) >>> shift & max,
                value -> registers.drive(bank, max << shift, value << shift)));
    }

    private void addDate(String name, ToIntFunction<ScanClock> field) {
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
