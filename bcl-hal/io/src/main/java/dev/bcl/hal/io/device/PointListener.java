package dev.bcl.hal.io.device;

/** Is told of each change of a point, with control of the device. */
public interface PointListener {
    /** A point got a new value at a device time, in nanoseconds. */
    void changed(String point, Object value, long time);
}
