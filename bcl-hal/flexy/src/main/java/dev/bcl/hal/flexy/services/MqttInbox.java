package dev.bcl.hal.flexy.services;

import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.outside.MqttService;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The MQTT messages that the script has not read. Each gets an ONMQTT of its own, and in a burst those are spread out
 * so that the BASIC queue loses none of them.
 */
final class MqttInbox {
    private static final int MAX_MESSAGES = 10_000;
    private static final int MAX_CHARACTERS = 2 * Texts.MAX_LENGTH;

    private final Machine machine;
    private final RequestQueue queue;
    private final EventLog log;
    private final Handler handler;
    private final Deque<MqttService.Message> unread = new ArrayDeque<>();
    private long characters;
    /** How many messages have had no event yet. */
    private int unannounced;

    private boolean scheduled;
    private boolean dropping;

    MqttInbox(Machine machine, RequestQueue queue, EventLog log, Handler handler) {
        this.machine = machine;
        this.queue = queue;
        this.log = log;
        this.handler = handler;
    }

    /** From any thread. */
    synchronized void add(MqttService.Message message) {
        if (unread.size() < MAX_MESSAGES && characters + size(message) <= MAX_CHARACTERS) {
            unread.add(message);
            characters += size(message);
            unannounced++;
            if (!scheduled) {
                scheduled = true;
                machine.post(this::announceAgain);
            }
        } else if (!dropping) {
            dropping = true;
            String text = "MQTT messages are dropped: " + unread.size() + " are unread";
            machine.post(() -> {
                log.add(EventLog.WARNING, "mqtt", text);
                machine.reporter().noticeOfDevice(text);
            });
        }
    }

    private static int size(MqttService.Message message) {
        return message.topic().length() + message.payload().length();
    }

    private synchronized void announceAgain() {
        machine.externalChange();
        announce();
        scheduled = unannounced > 0;
        if (scheduled) {
            machine.at(machine.now() + 20 * Machine.MILLISECOND, this::announceAgain);
        }
    }

    private void announce() {
        for (; unannounced > 0 && !queue.isCrowded(); unannounced--) {
            handler.fire(0);
        }
    }

    /** The oldest message, or null. */
    synchronized MqttService.@Nullable Message take() {
        MqttService.Message message = unread.poll();
        if (message != null) {
            characters -= size(message);
            dropping &= !unread.isEmpty();
            unannounced = Math.min(unannounced, unread.size());
            announce();
        }
        return message;
    }

    synchronized void clear() {
        unread.clear();
        characters = 0;
        unannounced = 0;
    }
}
