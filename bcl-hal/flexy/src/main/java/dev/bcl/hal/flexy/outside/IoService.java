package dev.bcl.hal.flexy.outside;

import java.util.concurrent.CompletableFuture;

/** Passes the request of an IOSEND to an IO server. */
public interface IoService {
    /** One of the {@link Outcomes}, with the answer if that is success. */
    record Reply(int outcome, String data) {}

    CompletableFuture<Reply> send(String server, String address, String command);
}
