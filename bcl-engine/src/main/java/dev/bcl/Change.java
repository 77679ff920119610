package dev.bcl;

import dev.bcl.hal.io.options.Durations;
import dev.bcl.runtime.points.Values;
import java.time.Duration;

/** A point has got a new value. */
public final class Change {
    private final String point;
    private final Object value;
    private final Duration time;

    Change(String point, Object value, Duration time) {
        this.point = point;
        this.value = value;
        this.time = time;
    }

    public String point() {
        return point;
    }

    /** As {@link Device#get} gives it. */
    public Object value() {
        return value;
    }

    /** The device time of the change. */
    public Duration time() {
        return time;
    }

    @Override
    public String toString() {
        return Durations.show(time.toNanos()) + " " + point + "=" + Values.show(value);
    }
}
