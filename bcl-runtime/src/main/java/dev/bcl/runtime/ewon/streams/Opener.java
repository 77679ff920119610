package dev.bcl.runtime.ewon.streams;

import java.util.Collection;

/** Opens what the name in an OPEN stands for on the device: a file, an export, a socket or a serial port. */
public interface Opener {
    /** An open channel. While it writes, nothing else may have its {@code resource} open. */
    record Opened(Channel channel, String resource, boolean writes) {}

    /**
     * Opens a channel, or raises the device's error.
     *
     * @param access INPUT, OUTPUT or APPEND
     * @param others the channels that are open already
     * @param onChange called when the channel has become readable or has failed
     */
    Opened open(String name, boolean text, String access, Collection<Opened> others, Runnable onChange);
}
