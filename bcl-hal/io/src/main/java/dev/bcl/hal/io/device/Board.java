package dev.bcl.hal.io.device;

import dev.bcl.runtime.points.PointSpace;
import java.util.List;
import java.util.Optional;

/** The hardware and firmware of one device. It is used only with control of the device. */
public interface Board {
    /** Its points, other than the program's variables. */
    List<PointSpace> points();

    /** The part that is of a class: one that implements built-ins, or one that the host wants to reach. */
    <P> Optional<P> part(Class<P> type);

    /** Runs the loaded program, on the device's thread, until it returns or a {@code Halt} or {@code Fault} ends it. */
    void run();

    /** Lets go of what a program that is over has left behind: handles, timers, handlers. Outputs stay as they are. */
    void release();

    /** After {@link #release}: returns to the state at power-on. What the outside drives and what is persistent stay. */
    void reset();
}
