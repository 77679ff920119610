package dev.bcl.hal.io.network.host;

import dev.bcl.runtime.outside.Endpoint;
import java.util.LinkedHashSet;

/** Where a UDP port has sent packets lately, and so who may answer it. It is guarded by the lock of its port. */
final class RecentDestinations {
    static final int MAX = 1024;

    /** Addresses in the low 32 bits, and ports above them. */
    private final LinkedHashSet<Long> recent = new LinkedHashSet<>();

    /** A host may answer from any port, as a TFTP server does. */
    void calledHost(Endpoint to) {
        add(host(to));
    }

    /** Any host may answer a broadcast or a multicast, but only from the port that was called. */
    void calledMany(Endpoint to) {
        add(port(to));
    }

    boolean mayAnswer(Endpoint sender) {
        return recent.contains(host(sender)) || recent.contains(port(sender));
    }

    private void add(long callee) {
        recent.remove(callee);
        recent.add(callee);
        if (recent.size() > MAX) {
            recent.remove(recent.iterator().next());
        }
    }

    private static long host(Endpoint endpoint) {
        return Integer.toUnsignedLong(endpoint.address().bits());
    }

    private static long port(Endpoint endpoint) {
        return (long) endpoint.port() << 32;
    }
}
