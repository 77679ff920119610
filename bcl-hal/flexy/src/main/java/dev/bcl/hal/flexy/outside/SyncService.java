package dev.bcl.hal.flexy.outside;

import java.util.concurrent.CompletableFuture;

/** Brings the device in line with a server that it is set up with. */
public interface SyncService {
    /** What is brought in line, by its keyword. */
    enum Kind {
        NTPSYNC,
        DYNDNS,
        DMSYNC
    }

    /** Gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> synchronize(Kind kind);
}
