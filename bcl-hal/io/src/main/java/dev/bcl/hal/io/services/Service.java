package dev.bcl.hal.io.services;

/** Something that {@code --serve} can start. */
public interface Service {
    /**
     * Opens its ports, which stay open until their network is closed. It may be started on several networks.
     *
     * @throws OutsideException if a port is busy
     * @throws IllegalArgumentException if the context is not safe for it, such as an exposed port without a password
     */
    void start(ServerContext context);
}
