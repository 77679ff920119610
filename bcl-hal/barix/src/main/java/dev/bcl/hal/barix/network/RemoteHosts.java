package dev.bcl.hal.barix.network;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/** RESOLVE and PING, and the name look-ups of OPEN, WRITE and TRAP. */
@Library({"bcl", "bcl-2004"})
public final class RemoteHosts {
    /** Unconfirmed: the timeout of a DNS look-up. */
    private static final long LOOKUP_TIMEOUT = 10 * Machine.SECOND;

    private final Machine machine;
    private final Network network;

    public RemoteHosts(Machine machine, Network network) {
        this.machine = machine;
        this.network = network;
    }

    @Builtin(
            name = "RESOLVE",
            effect = Effect.BLOCKS,
            only = "bcl",
            usage = "RESOLVE(host$)",
            summary = "The address of a host as an integer with the first number in its lowest byte; 0 if it has none.")
    public int resolve(String host) {
        return Integer.reverseBytes(find(host).orElse(Ipv4.ANY).bits());
    }

    @Builtin(
            name = "PING",
            effect = Effect.BLOCKS,
            usage = "PING(host$, milliseconds)",
            summary = "How many milliseconds a host takes to answer; 0 if it does not within the limit.")
    public int ping(String host, int timeoutMillis) {
        Optional<Ipv4> address = timeoutMillis > 0 ? find(host) : Optional.empty();
        long start = machine.now();
        int millis = 0;
        if (address.isPresent()) {
            long deadline = start + timeoutMillis * Machine.MILLISECOND;
            millis = await(network.ping(address.get(), timeoutMillis), deadline, OptionalInt.empty())
                    .orElse(0);
        }
        boolean answered = millis > 0 && millis <= timeoutMillis;
        // A simulated network knows the outcome at once, but the program must still spend the time.
        machine.waitFor(() -> false, start + (answered ? millis : timeoutMillis) * Machine.MILLISECOND, false);
        return answered ? millis : 0;
    }

    Optional<Ipv4> find(String host) {
        machine.polled();
        return host.isBlank()
                ? Optional.empty()
                : await(network.resolve(host.strip()), machine.now() + LOOKUP_TIMEOUT, Optional.empty());
    }

    private <T> T await(CompletableFuture<T> answer, long deadline, T none) {
        if (!answer.isDone()) {
            CompletableFuture<T> unused = answer.whenComplete((value, failure) -> machine.wake());
            machine.waitForOutside(answer::isDone, deadline);
        }
        return answer.getNow(none);
    }
}
