package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.link.NetworkLink;
import dev.bcl.hal.flexy.link.NetworkLinks;
import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.outbox.OutboxMessage;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The points that every Flexy has under one of the prefixes {@code link.*}, {@code log} and {@code outbox}. */
record FixedPoints(String prefix, NetworkLinks links, EventLog log, Outbox outbox) implements PointSpace {
    @Override
    public Point find(String name) {
        String whole = prefix + "." + name;
        List<Point> points = switch (prefix) {
            case "link" -> linkPoints();
            case "log" -> List.of(PlainPoint.readOnly(EventLog.POINT, true, log::last));
            default -> outboxPoints();
        };
        return points.stream()
                .filter(point -> point.name().equalsIgnoreCase(whole))
                .findFirst()
                .orElseThrow(() -> new PointException("unknown point " + whole + ": there are "
                        + points.stream().map(Point::name).collect(Collectors.joining(", "))));
    }

    private List<Point> linkPoints() {
        List<Point> points = new ArrayList<>();
        for (NetworkLink link : links.all()) {
            points.add(new PlainPoint(
                    link.point(),
                    true,
                    () -> link.isUp() ? 1 : 0,
                    value -> Values.integer(
                            link.point(), value.equals("up") ? 1 : value.equals("down") ? 0 : value, 0, 1),
                    value -> link.set(value.equals(1L))));
        }
        return points;
    }

    private List<Point> outboxPoints() {
        List<Point> points = new ArrayList<>();
        for (OutboxMessage.Kind kind : OutboxMessage.Kind.values()) {
            points.add(PlainPoint.readOnly(kind.point(), false, () -> outbox.count(kind)));
            points.add(PlainPoint.readOnly(kind.point() + Outbox.LAST, true, () -> outbox.last(kind)));
        }
        return points;
    }
}
