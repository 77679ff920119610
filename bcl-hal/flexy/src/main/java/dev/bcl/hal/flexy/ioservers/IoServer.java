package dev.bcl.hal.flexy.ioservers;

import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The driver for one protocol, which serves the tags that have its name as their {@code ServerName}. Each method is
 * called with control of the device and must not wait. The server hands what it reads to {@link Readings}.
 *
 * @param <A> where and how a tag is read. When a tag's location is no longer equal to its last one, the tag counts as
 *     not read yet.
 */
public interface IoServer<A> {
    /** Whether it reads its tags by itself, so that the run goes on for as long as it has any. */
    default boolean polls() {
        return true;
    }

    /** Takes the pairs of the server's {@code IOSrvData}, before any other call and after each change of tags or settings. */
    default void configure(SettingFields settings) {}

    /**
     * Where one of its tags is read. Empty if the tag is not read here, as on a simulated network, and so keeps what it
     * is set to.
     *
     * @throws IllegalArgumentException with the reason, if the tag's address or type is wrong
     */
    Optional<A> locate(Tag tag);

    /** Replaces the tags that it reads, and closes the connections that none of them needs. */
    default void poll(List<PolledTag<A>> tags) {}

    /** Raises an error if a tag cannot be written. The tag still has its old value. */
    default void checkWritable(PolledTag<A> tag) {}

    /**
     * Queues a write, and calls {@link PolledTag#writeDone} once that has succeeded or failed.
     *
     * @param raw the tag's value without its {@code Coef} and {@code Offset}
     * @return false if nothing was queued
     */
    default boolean write(PolledTag<A> tag, double raw) {
        return false;
    }

    /**
     * Passes on the request of an IOSEND.
     *
     * @throws IllegalArgumentException with the reason, if the request cannot be sent
     */
    default CompletableFuture<IoService.Reply> send(String address, String command) {
        throw new IllegalArgumentException(IoServers.TAKES_NO_REQUESTS);
    }

    /** Closes all connections. After a restart of the device, the server is configured and used again. */
    default void stop() {}
}
