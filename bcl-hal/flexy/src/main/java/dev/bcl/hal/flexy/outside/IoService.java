package dev.bcl.hal.flexy.outside;

import java.util.concurrent.CompletableFuture;

/** Passes a script's own requests to an IO server. */
public interface IoService {
    /** One of the {@link Outcomes}, with the answer if that is success. */
    record Reply(int outcome, String data) {}

    CompletableFuture<Reply> send(String server, String address, String command);
}
