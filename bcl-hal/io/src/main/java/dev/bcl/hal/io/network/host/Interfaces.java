package dev.bcl.hal.io.network.host;

import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Ipv4;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The host's network interfaces as seen from the bind address. They are listed once, when first needed. */
final class Interfaces {
    private static final long MAC_PREFIX = 0x00204AL << 24;

    private record Address(NetworkInterface card, Ipv4 address, int mask) {}

    private final Ipv4 bindAddress;
    private final Predicate<Ipv4> withinHost;
    private @Nullable List<Address> addresses;
    private @Nullable Identity identity;

    /** Takes the test for the addresses that a socket bound to loopback can send to. */
    Interfaces(Ipv4 bindAddress, Predicate<Ipv4> withinHost) {
        this.bindAddress = bindAddress;
        this.withinHost = withinHost;
    }

    Ipv4 bindAddress() {
        return bindAddress;
    }

    /** Whether a socket at the bind address can send there. */
    boolean reaches(Ipv4 address) {
        return !bindAddress.isLoopback() || withinHost.test(address);
    }

    boolean reachesMany(Ipv4 address) {
        if (address.isMulticast() || address.bits() == Ipv4.BROADCAST.bits()) {
            return true;
        }
        return !address.isLoopback()
                && addresses().stream()
                        .anyMatch(own -> ~own.mask > 1 && (own.address.bits() | ~own.mask) == address.bits());
    }

    boolean isOwn(Ipv4 address) {
        return address.bits() == bindAddress.bits()
                || (bindAddress.bits() == 0
                        && addresses().stream().anyMatch(own -> own.address.bits() == address.bits()));
    }

    /** Whether a sender is on the subnet of the bind address, or has no address yet. */
    boolean isNeighbour(Ipv4 sender) {
        return sender.bits() == 0
                || ((sender.bits() ^ bindAddress.bits()) & identity().netmask().bits()) == 0;
    }

    /** The interfaces that the bind address stands for. */
    List<NetworkInterface> bound() {
        return addresses().stream()
                .filter(own -> bindAddress.bits() == 0
                        || own.address.bits() == bindAddress.bits()
                        || (bindAddress.isLoopback() && own.address.isLoopback()))
                .map(Address::card)
                .distinct()
                .toList();
    }

    synchronized Identity identity() {
        if (identity == null) {
            identity = bindAddress.isLoopback() ? alone(bindAddress, 0xFF000000) : discover();
        }
        return identity;
    }

    private static Identity alone(Ipv4 address, int mask) {
        return new Identity(address, new Ipv4(mask), Ipv4.ANY, Ipv4.ANY, MAC_PREFIX | (address.bits() & 0xFFFFFF));
    }

    private Identity discover() {
        Ipv4 gateway = gateway(lines("/proc/net/route"));
        Address chosen = null;
        for (Address own : addresses()) {
            boolean fits =
                    bindAddress.bits() == 0 ? !own.address.isLoopback() : own.address.bits() == bindAddress.bits();
            if (fits && (chosen == null || ((own.address.bits() ^ gateway.bits()) & own.mask) == 0)) {
                chosen = own;
            }
        }
        if (chosen == null) {
            return bindAddress.bits() == 0 ? alone(Ipv4.LOOPBACK, 0xFF000000) : alone(bindAddress, -1);
        }
        return new Identity(
                chosen.address, new Ipv4(chosen.mask), gateway, nameServer(lines("/etc/resolv.conf")), mac(chosen));
    }

    private static long mac(Address own) {
        try {
            byte[] bytes = own.card.getHardwareAddress();
            if (bytes != null && bytes.length == 6) {
                long mac = 0;
                for (byte b : bytes) {
                    mac = mac << 8 | (b & 0xFF);
                }
                return mac;
            }
        } catch (SocketException e) {
            // As for a tunnel, which has no hardware address.
        }
        return MAC_PREFIX | (own.address.bits() & 0xFFFFFF);
    }

    /** The default gateway in Linux's routing table, which the JDK does not show. */
    static Ipv4 gateway(List<String> routes) {
        for (String route : routes) {
            String[] fields = route.split("\t", -1);
            if (fields.length > 2 && fields[1].equals("00000000") && !fields[2].equals("00000000")) {
                int bits = Integer.parseUnsignedInt(fields[2], 16);
                return new Ipv4(ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? bits : Integer.reverseBytes(bits));
            }
        }
        return Ipv4.ANY;
    }

    static Ipv4 nameServer(List<String> resolverLines) {
        return resolverLines.stream()
                .filter(line -> line.startsWith("nameserver"))
                .flatMap(line -> Ipv4.parse(line.substring("nameserver".length())).stream())
                .findFirst()
                .orElse(Ipv4.ANY);
    }

    private static List<String> lines(String file) {
        try {
            return Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return List.of();
        }
    }

    private synchronized List<Address> addresses() {
        if (addresses == null) {
            List<Address> found = new ArrayList<>();
            try {
                for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                    for (InterfaceAddress own : card.getInterfaceAddresses()) {
                        if (own.getAddress() instanceof Inet4Address inet && card.isUp()) {
                            int mask = (int) (-1L << (32 - own.getNetworkPrefixLength()));
                            found.add(new Address(card, Addresses.ipv4(inet), mask));
                        }
                    }
                }
            } catch (SocketException e) {
                // The JDK reports a host with no interface this way.
            }
            addresses = found;
        }
        return addresses;
    }
}
