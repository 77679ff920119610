package dev.bcl.hal.flexy.outside;

import java.util.concurrent.CompletableFuture;

/** Synchronizes the device's clock, DNS name or history with the server that its settings name. */
public interface SyncService {
    /** What is synchronized, by its keyword. */
    enum Kind {
        NTPSYNC,
        DYNDNS,
        DMSYNC
    }

    /** Gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> synchronize(Kind kind);
}
