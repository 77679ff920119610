package dev.bcl.engine.peers;

import dev.bcl.hal.io.serial.SerialWire;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;

/** What a peer can be attached to. */
public interface Attachment {
    /**
     * The view of a host on the simulated network.
     *
     * @throws IllegalArgumentException if the device is on the host's network
     */
    Network host(String nameOrAddress);

    /** The address of the device. */
    Ipv4 device();

    /**
     * Wires a serial port of the device.
     *
     * @throws IllegalArgumentException if it is wired already
     */
    void wire(int port, SerialWire wire);
}
