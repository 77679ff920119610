package dev.bcl.spi;

/**
 * What is wired to a device: a model of a plant, or a driver for real hardware. Each device makes one with the public
 * constructor without parameters. It outlasts restarts and power cycles of the device.
 */
public interface Equipment extends AutoCloseable {
    /** Called once, at time 0, before the program's first statement. */
    void connect(Terminals terminals);

    /** Called when the device is closed. */
    @Override
    default void close() {}
}
