package dev.bcl.hal.io.services;

/** Something that {@code --serve} can start. */
public interface Service {
    /**
     * Opens its ports, which stay open until their network is closed. It may be started at several venues.
     *
     * @throws OutsideException if a port is busy
     * @throws IllegalArgumentException if the venue is not safe for it
     */
    void start(ServerContext context);
}
