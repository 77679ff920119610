package dev.bcl.hal.flexy.modbus;

import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.io.modbus.client.Span;
import java.time.Duration;

/** A tag that is polled. */
final class Channel {
    /** How and where. */
    record Route(Line line, Location location, Duration period, Scale scale) {}

    final Tag tag;
    final Route route;
    /** The writes that were queued. Only the device touches it. */
    int writesAsked;
    /** The writes that were tried. Only the poller touches it. A reading from between the two is out of date. */
    int writesDone;

    Channel(Tag tag, Route route) {
        this.tag = tag;
        this.route = route;
    }

    Span span() {
        return route.location.span();
    }
}
