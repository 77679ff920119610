package dev.bcl.runtime.outside;

import java.util.Optional;

/** An IPv4 address, with its first byte in the highest bits. */
public record Ipv4(int bits) {
    public static final Ipv4 ANY = new Ipv4(0);
    public static final Ipv4 BROADCAST = new Ipv4(-1);
    public static final Ipv4 LOOPBACK = new Ipv4(0x7F000001);

    /** Reads four decimal numbers with dots between them; leading zeros do not mean octal. */
    public static Optional<Ipv4> parse(String text) {
        String[] parts = text.strip().split("\\.", -1);
        if (parts.length != 4) {
            return Optional.empty();
        }
        int bits = 0;
        for (String part : parts) {
            if (part.isEmpty() || part.length() > 3 || !part.chars().allMatch(c -> c >= '0' && c <= '9')) {
                return Optional.empty();
            }
            int value = Integer.parseInt(part);
            if (value > 255) {
                return Optional.empty();
            }
            bits = bits << 8 | value;
        }
        return Optional.of(new Ipv4(bits));
    }

    public boolean isLoopback() {
        return bits >>> 24 == 127;
    }

    public boolean isMulticast() {
        return bits >>> 28 == 0xE;
    }

    @Override
    public String toString() {
        return (bits >>> 24) + "." + (bits >> 16 & 0xFF) + "." + (bits >> 8 & 0xFF) + "." + (bits & 0xFF);
    }
}
