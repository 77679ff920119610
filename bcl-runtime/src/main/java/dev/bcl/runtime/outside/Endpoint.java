package dev.bcl.runtime.outside;

/** An address and a port. */
public record Endpoint(Ipv4 address, int port) {
    @Override
    public String toString() {
        return address + ":" + port;
    }
}
