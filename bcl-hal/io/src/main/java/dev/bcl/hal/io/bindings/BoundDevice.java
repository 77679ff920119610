package dev.bcl.hal.io.bindings;

import dev.bcl.hal.io.device.LifecycleListener;
import dev.bcl.hal.io.device.PointListener;

/** What bindings need of a running device. Any thread may call it. An unknown point is a {@link PointException}. */
public interface BoundDevice {
    Object get(String point);

    /** Also throws for a value that the point cannot take. */
    void set(String point, Object value);

    /** The value as the point would hold it. Throws as {@link #set} would, and changes nothing. */
    Object accept(String point, Object value);

    /** Tells a listener of each change of a point. The result ends the watch. */
    Runnable watch(String point, PointListener listener);

    /** Has an action run soon with control of the device, and does not wait for that. */
    void post(Runnable action);

    /** Before the first run: sets the listener for the device's starts and ends. */
    void follow(LifecycleListener listener);

    /** Adds something to close when the device is closed. */
    void onClose(Runnable closer);
}
