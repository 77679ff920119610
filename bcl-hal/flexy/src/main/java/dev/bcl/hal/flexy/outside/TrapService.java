package dev.bcl.hal.flexy.outside;

import java.util.concurrent.CompletableFuture;

/** Sends SNMP traps to the hosts that the device is set up with. */
public interface TrapService {
    /** Gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> send(int number, String text);
}
