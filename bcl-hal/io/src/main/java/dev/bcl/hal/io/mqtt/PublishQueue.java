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

    /** One publication of a message. It has its own identity, since the same message can be published twice. */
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

    /** The number of messages of a persistent session that Paho resends by itself, under their old packet ids. */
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

    /** Returns an entry that Paho did not take to the front of the queue. */
    void putBack(Entry entry) {
        sent.remove(entry);
        bytes += size(entry.message);
        waiting.addFirst(entry);
    }

    /** Notes that the broker has taken an entry. Null stands for a message that Paho has resent by itself. */
    void delivered(@Nullable Entry entry) {
        if (entry != null) {
            sent.remove(entry);
        } else if (resumed > 0) {
            resumed--;
        }
    }

    /**
     * After a lost connection: queues the unacknowledged messages of QoS 1 and 2 again, in their order. In a persistent
     * session Paho resends them instead.
     */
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
