package dev.bcl.hal.flexy.outside;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Sends text messages. */
public interface SmsSender {
    /** Gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> send(List<String> numbers, String text);
}
