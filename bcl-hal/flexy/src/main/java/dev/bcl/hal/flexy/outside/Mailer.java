package dev.bcl.hal.flexy.outside;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Sends mail through the server that the device is set up with. */
public interface Mailer {
    /** No address and no subject holds a line break. */
    record Mail(List<String> to, List<String> cc, String subject, String body, List<Attachment> attachments) {}

    /** Gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> send(Mail mail);
}
