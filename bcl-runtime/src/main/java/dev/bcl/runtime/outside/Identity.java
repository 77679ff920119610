package dev.bcl.runtime.outside;

/** What a device knows of its own place on the network; {@code mac} has 48 bits. */
public record Identity(Ipv4 address, Ipv4 netmask, Ipv4 gateway, Ipv4 dns, long mac) {
    public Ipv4 broadcast() {
        return new Ipv4(address.bits() | ~netmask.bits());
    }
}
