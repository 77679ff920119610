package dev.bcl.engine.peers;

import dev.bcl.hal.io.serial.SimWire;

/** The far end of a serial line. */
public final class SerialPeer extends ScriptedPeer {
    private final int port;
    private final SimWire wire = new SimWire();

    public SerialPeer(int port) {
        this.port = port;
    }

    @Override
    public void attach(Attachment attachment) {
        attachment.wire(port, wire);
        wire.onChange(() -> arrived(wire.take()));
    }

    @Override
    public void send(byte[] data) {
        int taken = wire.send(data);
        if (taken < data.length) {
            throw new IllegalStateException("the serial line took only " + taken + " of " + data.length
                    + " bytes, since the device is not reading");
        }
    }

    @Override
    public boolean isConnected() {
        return wire.isOpen();
    }
}
