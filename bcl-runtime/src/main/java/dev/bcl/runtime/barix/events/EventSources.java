package dev.bcl.runtime.barix.events;

/** What could still happen on the device while its program waits for ever in {@code DELAY 0}. */
public interface EventSources {
    /** Whether a UDP port is open. */
    boolean receivesPackets();

    /** Whether an output has yet to end its pulse. */
    boolean pulsing();

    /** Whether any service has been started. */
    boolean serving();
}
