package dev.bcl.hal.basicx;

import dev.bcl.hal.basicx.clock.RealTimeClock;
import dev.bcl.hal.basicx.pins.Analog;
import dev.bcl.hal.basicx.pins.CpuRegisters;
import dev.bcl.hal.basicx.pins.Pinout;
import dev.bcl.hal.basicx.pins.Pins;
import dev.bcl.hal.basicx.pins.Spi;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points with one prefix, such as {@code pin} or {@code adc}. They are made at the first look-up. */
final class HardwarePoints implements PointSpace {
    private final String prefix;
    private final Supplier<String> validNames;
    private final Supplier<Stream<Point>> factory;
    private final Map<String, Point> points = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private HardwarePoints(String prefix, Supplier<String> validNames, Supplier<Stream<Point>> factory) {
        this.prefix = prefix;
        this.validNames = validNames;
        this.factory = factory;
    }

    static List<PointSpace> of(Pins pins, Analog analog, Spi spi, CpuRegisters registers, Scheduler scheduler) {
        Set<Integer> all = pins.pinout().bits().keySet();
        List<Integer> inputs = pins.pinout().analogPins();
        return List.of(
                new HardwarePoints(
                        "pin", () -> Pinout.ranges(all), () -> all.stream().map(pin -> pin(pins, pin))),
                new HardwarePoints(
                        "adc",
                        () -> inputs.isEmpty() ? "none" : Pinout.ranges(inputs),
                        () -> inputs.stream()
                                .map(pin -> ChipPoint.number(
                                        "adc." + pin,
                                        true,
                                        Analog.FULL_SCALE,
                                        () -> analog.input(pin),
                                        value -> analog.setInput(pin, value)))),
                new HardwarePoints(
                        "dac",
                        () -> Pinout.ranges(all),
                        () -> all.stream()
                                .map(pin -> ChipPoint.readOnly("dac." + pin, true, () -> analog.output(pin)))),
                new HardwarePoints(
                        "reg",
                        () -> String.join(", ", registers.names()),
                        () -> registers.names().stream().map(name -> register(registers, name))),
                new HardwarePoints(
                        "spi",
                        () -> "1.out and 1.in to 4.out and 4.in",
                        () -> IntStream.rangeClosed(1, Spi.CHANNELS).boxed().flatMap(channel -> channel(spi, channel))),
                new HardwarePoints(
                        "task",
                        () -> "count and list",
                        () -> Stream.of(
                                ChipPoint.readOnly("task.count", false, scheduler::count),
                                ChipPoint.readOnly("task.list", false, () -> String.join("; ", scheduler.list())))));
    }

    /** Setting the point to z (high impedance) stops driving the pin from outside. */
    private static Point pin(Pins pins, int pin) {
        String name = "pin." + pin;
        return new ChipPoint(
                name,
                true,
                () -> pins.level(pin),
                value -> value.toString().equalsIgnoreCase("z")
                        ? Pins.TRISTATE
                        : (int) Values.integer(name, value, 0, 1),
                value -> pins.drive(pin, (Integer) value));
    }

    private static Point register(CpuRegisters registers, String name) {
        int max = name.equals("RTCTick") ? RealTimeClock.LAST_TICK : name.startsWith("RTC") ? 0xFFFF : 0xFF;
        return ChipPoint.number(
                "reg." + name, false, max, () -> registers.get(name), value -> registers.set(name, value));
    }

    private static Stream<Point> channel(Spi spi, int channel) {
        String in = "spi." + channel + ".in";
        return Stream.of(
                ChipPoint.readOnly("spi." + channel + ".out", true, () -> spi.sent(channel)),
                new ChipPoint(
                        in,
                        false,
                        () -> spi.reply(channel),
                        value -> hex(in, value),
                        value -> spi.setReply(channel, (byte[]) value)));
    }

    private static byte[] hex(String point, Object value) {
        try {
            return HexFormat.of().parseHex(value.toString().replace(" ", ""));
        } catch (IllegalArgumentException e) {
            throw new PointException(point + " takes bytes in hexadecimal, such as 01 ff, not '" + value + "'");
        }
    }

    @Override
    public String prefix() {
        return prefix;
    }

    @Override
    public Point find(String name) {
        if (points.isEmpty()) {
            factory.get().forEach(point -> points.put(point.name(), point));
        }
        Point point = points.get(prefix + "." + name);
        if (point == null) {
            throw new PointException("unknown point " + prefix + "." + name + ": after " + prefix + ". this chip has "
                    + validNames.get());
        }
        return point;
    }
}
