package dev.bcl.hal.io.mqtt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The messages that a client has accepted and the broker has not yet taken. Their number and size are bounded. Its
 * owner locks it.
 */
final class PublishQueue {
    private static final long MAX_BYTES = 16 << 20;

    /** A message's place in the outbox: the same one can be published twice. */
    static final class Entry {
        final Message message;

        private Entry(Message message) {
            this.message = message;
        }
    }

    private final MqttSettings settings;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private final Set<Entry> sent = new LinkedHashSet<>();
    private long bytes;

    /** Messages of a lasting session that the library sends again by itself, under their old numbers. */
    private int resumed;

    PublishQueue(MqttSettings settings) {
        this.settings = settings;
    }

    boolean add(Message message) {
        if (waiting.size() >= settings.queueLength || bytes + size(message) > MAX_BYTES) {
            return false;
        }
        bytes += size(message);
        return waiting.add(new Entry(message));
    }

    /** The next message, if the window has room for it. It counts as sent. */
    @Nullable
    Entry next() {
        Entry entry = sent.size() + resumed < settings.window ? waiting.poll() : null;
        if (entry != null) {
            bytes -= size(entry.message);
            sent.add(entry);
        }
        return entry;
    }

    /** The library did not take it after all. */
    void putBack(Entry entry) {
        sent.remove(entry);
        bytes += size(entry.message);
        waiting.addFirst(entry);
    }

    /** Takes null for a message that was resumed. */
    void delivered(@Nullable Entry entry) {
        if (entry != null) {
            sent.remove(entry);
        } else if (resumed > 0) {
            resumed--;
        }
    }

    /** After a lost connection, what needs a receipt and has none goes out again, in its order. */
    void rewind(int keptByLibrary) {
        List<Entry> open = new ArrayList<>(sent);
        Collections.reverse(open);
        for (Entry entry : open) {
            if (settings.cleanSession && entry.message.qos() > 0) {
                putBack(entry);
            }
        }
        sent.clear();
        resumed = keptByLibrary;
    }

    int size() {
        return waiting.size() + sent.size() + resumed;
    }

    private static int size(Message message) {
        return message.topic().length() + message.payload().length;
    }
}
