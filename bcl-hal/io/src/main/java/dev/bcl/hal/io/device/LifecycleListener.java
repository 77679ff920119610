package dev.bcl.hal.io.device;

/** Is told when a program starts and ends, so that something outside, such as a binding, can keep in step. */
public interface LifecycleListener {
    /** Before the first run, on the host's thread. It may wait, since the device's clock has not started. */
    default void preparing() {}

    /** A program is about to run its first statement. With control of the device. */
    default void starting() {}

    /** The program has ended or failed, and may be started again. With control of the device. */
    default void ended() {}

    /** The device stops for good. From any thread, maybe more than once, and even if its own thread is stuck. */
    default void stopping() {}
}
