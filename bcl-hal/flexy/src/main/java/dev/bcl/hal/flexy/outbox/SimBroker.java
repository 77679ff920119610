package dev.bcl.hal.flexy.outbox;

import dev.bcl.hal.flexy.link.NetworkLink;
import dev.bcl.hal.flexy.outside.MqttService;
import dev.bcl.hal.io.mqtt.Message;
import dev.bcl.hal.io.mqtt.Topics;
import dev.bcl.hal.io.services.Client;
import dev.bcl.hal.io.services.Session;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Listener;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An MQTT broker for one device, which can be reached whenever the WAN is up. It keeps retained messages. */
public final class SimBroker implements MqttService {
    private static final int MAX_WAITING = 1000;
    private static final int MAX_RETAINED = 10_000;

    private final class SimSession implements Session {
        final Client client;
        final Listener listener;
        final Set<String> filters = new LinkedHashSet<>();
        final Deque<Message> waiting = new ArrayDeque<>();
        boolean connected;
        boolean closed;

        SimSession(Client client, Listener listener) {
            this.client = client;
            this.listener = listener;
        }

        void followWan() {
            if (closed || connected == wan.isUp()) {
                return;
            }
            connected = wan.isUp();
            listener.connected(connected);
            if (connected) {
                filters.forEach(this::sendRetained);
                while (!waiting.isEmpty()) {
                    accept(waiting.remove());
                }
            } else if (client.parameters().containsKey("willtopic")) {
                Map<String, String> given = client.parameters();
                accept(new Message(
                        given.getOrDefault("willtopic", ""),
                        given.getOrDefault("willpayload", ""),
                        Integer.parseInt(given.getOrDefault("willqos", "0")),
                        "1".equals(given.get("willretain"))));
            }
        }

        private void sendRetained(String filter) {
            retained.values().stream()
                    .filter(message -> Topics.matches(filter, message.topic()))
                    .forEach(listener::received);
        }

        @Override
        public boolean publish(Message message) {
            if (connected) {
                accept(message);
                return true;
            }
            return waiting.size() < MAX_WAITING && waiting.add(message);
        }

        @Override
        public void subscribe(String filter, int qos) {
            filters.add(filter);
            if (connected) {
                sendRetained(filter);
            }
        }

        @Override
        public void unsubscribe(String filter) {
            filters.remove(filter);
        }

        @Override
        public void close() {
            closed = true;
            connected = false;
        }
    }

    private final Machine machine;
    private final Outbox outbox;
    private final NetworkLink wan;
    private final Map<String, Message> retained = new LinkedHashMap<>();
    private @Nullable SimSession session;

    public SimBroker(Machine machine, Outbox outbox, NetworkLink wan) {
        this.machine = machine;
        this.outbox = outbox;
        this.wan = wan;
        wan.onChange(this::followWan);
    }

    @Override
    public Session connect(Client client, Listener listener) {
        SimSession made = new SimSession(client, listener);
        session = made;
        followWan();
        return made;
    }

    /** Connecting takes a moment. A connection is lost at once. */
    private void followWan() {
        SimSession current = session;
        if (current != null && wan.isUp()) {
            machine.at(machine.now() + Outbox.LATENCY, current::followWan);
        } else if (current != null) {
            current.listener.connected(false);
            current.followWan();
        }
    }

    private void accept(Message message) {
        outbox.add(OutboxMessage.of(
                OutboxMessage.Kind.MQTT,
                message.topic(),
                message.payload(),
                message.qos(),
                message.retained() ? 1 : 0));
        publish(message);
    }

    /** Passes a message to the device. Returns whether the device is connected and has subscribed to its topic. */
    public boolean publish(Message message) {
        if (message.retained()) {
            retained.remove(message.topic());
            if (!message.payload().isEmpty() && retained.size() < MAX_RETAINED) {
                retained.put(message.topic(), message);
            }
        }
        if (session == null
                || !session.connected
                || session.filters.stream().noneMatch(filter -> Topics.matches(filter, message.topic()))) {
            return false;
        }
        session.listener.received(message);
        return true;
    }
}
