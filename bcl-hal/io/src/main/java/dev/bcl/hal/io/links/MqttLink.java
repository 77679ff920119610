package dev.bcl.hal.io.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bcl.hal.io.mqtt.Message;
import dev.bcl.hal.io.mqtt.MqttClient;
import dev.bcl.hal.io.mqtt.MqttListener;
import dev.bcl.hal.io.mqtt.MqttSettings;
import dev.bcl.hal.io.mqtt.Topics;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.runtime.outside.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An MQTT broker: an input is a subscription, and an output publishes each change. */
final class MqttLink extends Link implements MqttListener {
    private static final String STATUS_TOPIC = "status-topic";
    private static final int MAX_PAYLOAD_LENGTH = 4096;

    /**
     * The limit of unacknowledged messages. More would only pile up old values in the client, where a safe value cannot
     * replace them.
     */
    private static final int MAX_UNCONFIRMED = 50;

    /** How long after connecting the program waits for the retained messages that follow a subscription. */
    private static final Duration SETTLING = Duration.ofMillis(200);

    /** The payloads that stand for 1 and 0, if a topic has its own. */
    private record OnOffPayloads(Optional<String> on, Optional<String> off) {
        static OnOffPayloads of(Fields fields) {
            if (fields.has("on") != fields.has("off")) {
                throw fields.wrong("give both 'on' and 'off'");
            }
            return new OnOffPayloads(fields.optional("on"), fields.optional("off"));
        }

        Object read(String payload) {
            Optional<String> word = Optional.of(payload.strip());
            return word.equals(on) ? (Object) 1.0 : word.equals(off) ? (Object) 0.0 : payload;
        }

        String write(Object value) {
            OptionalDouble number = Signals.number(value);
            return number.isEmpty()
                    ? Signals.text(value)
                    : (number.getAsDouble() == 0 ? off : on).orElse(Signals.text(value));
        }
    }

    private record Input(String filter, int qos, OnOffPayloads payloads, Inlet inlet, LogOnce logOnce) {}

    private record Output(String topic, int qos, boolean retained, OnOffPayloads payloads) {}

    private final Network network;
    private final MqttAccount account;
    private final Optional<String> statusTopic;
    private final PeerHealth health;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<Outlet, Output> outputs = new HashMap<>();
    private final AtomicBoolean justConnected = new AtomicBoolean();
    private @Nullable MqttClient client;
    private boolean started;
    private volatile boolean failed;
    private volatile long settledAt;

    MqttLink(Fields fields, Network network) {
        super(fields.name());
        fields.allow(Stream.concat(MqttAccount.KEYS.stream(), Stream.of(STATUS_TOPIC))
                .toList());
        this.network = network;
        account = new MqttAccount(fields);
        statusTopic = fields.optional(STATUS_TOPIC).map(given -> topic(fields, STATUS_TOPIC, Topics::checkTopic));
        health = health(account.server().toString());
    }

    private static String topic(Fields fields, String key, Consumer<String> check) {
        String topic = fields.text(key);
        try {
            check.accept(topic);
        } catch (IllegalArgumentException e) {
            throw fields.wrong(e.getMessage());
        }
        return topic;
    }

    @Override
    public void input(Fields fields, Inlet inlet) {
        allow(fields, List.of("topic", "qos", "on", "off"));
        inputs.add(new Input(
                topic(fields, "topic", Topics::checkFilter),
                fields.integer("qos", 0, 2, 1),
                OnOffPayloads.of(fields),
                inlet,
                new LogOnce(inlet::report)));
    }

    @Override
    public void output(Fields fields, Outlet outlet) {
        allow(fields, List.of("topic", "qos", "retain", "on", "off"));
        String topic = topic(fields, "topic", Topics::checkTopic);
        claim("the topic " + topic, fields, outlet);
        outputs.put(
                outlet,
                new Output(
                        topic, fields.integer("qos", 0, 2, 1), fields.flag("retain", true), OnOffPayloads.of(fields)));
    }

    @Override
    public void prepare(ClassLoader extensions) {
        if (client == null) {
            MqttSettings settings = account.settings();
            status("offline").ifPresent(settings::will);
            client = new MqttClient(network, settings, this);
        }
    }

    private Optional<Message> status(String word) {
        return statusTopic.map(topic -> new Message(topic, word.getBytes(UTF_8), 1, true));
    }

    @Override
    Duration work() {
        MqttClient mqtt = requireNonNull(client);
        if (!started) {
            started = true;
            Map<String, Integer> filters = new LinkedHashMap<>();
            inputs.forEach(input -> filters.merge(input.filter, input.qos, Math::max));
            filters.forEach(mqtt::subscribe);
            mqtt.start();
        }
        if (!mqtt.isConnected()) {
            return NOTHING_DUE;
        }
        publish(mqtt, MAX_UNCONFIRMED);
        return queue().size() > 0 || !hasTried() ? Duration.ofMillis(5) : NOTHING_DUE;
    }

    private void publish(MqttClient mqtt, int maxUnconfirmed) {
        if (justConnected.getAndSet(false)) {
            status("online").ifPresent(mqtt::publish);
            queue().present(outputs.keySet()).forEach(change -> publish(mqtt, change));
        }
        while (mqtt.backlog() < maxUnconfirmed) {
            OutputQueue.Change change = queue().next();
            if (change == null) {
                return;
            }
            publish(mqtt, change);
        }
    }

    private void publish(MqttClient mqtt, OutputQueue.Change change) {
        Output output = requireNonNull(outputs.get(change.outlet()));
        byte[] payload = output.payloads.write(change.value()).getBytes(UTF_8);
        settled(change.outlet(), mqtt.publish(new Message(output.topic, payload, output.qos, output.retained)));
    }

    @Override
    boolean hasTried() {
        return failed || (health.isUp() && (inputs.isEmpty() || System.nanoTime() - settledAt > 0));
    }

    @Override
    void finish() {
        MqttClient mqtt = requireNonNull(client);
        publish(mqtt, Integer.MAX_VALUE);
        status("offline").ifPresent(mqtt::publish);
        mqtt.close();
        if (mqtt.backlog() > 0) {
            outputs.keySet().forEach(outlet -> settled(outlet, false));
        }
        network.close();
    }

    @Override
    public void connected() {
        settledAt = BlockingStream.deadline(SETTLING);
        justConnected.set(true);
        health.up();
        wake();
    }

    @Override
    public void disconnected(String reason) {
        health.down(reason);
        inputs.forEach(input -> input.inlet.lost());
        failed = true;
        wake();
    }

    @Override
    public void received(Message message) {
        for (Input input : inputs) {
            if (!Topics.matches(input.filter, message.topic())) {
                continue;
            }
            if (message.payload().length > MAX_PAYLOAD_LENGTH) {
                input.logOnce.raise("a message is longer than the limit of " + MAX_PAYLOAD_LENGTH + " bytes");
            } else {
                input.logOnce.settle();
                input.inlet.deliver(input.payloads.read(new String(message.payload(), UTF_8)), false);
            }
        }
    }

    @Override
    public void refused(String filter) {
        for (Input input : inputs) {
            if (input.filter.equals(filter)) {
                input.inlet.report("the broker of link " + name() + " does not allow a subscription to " + filter);
                input.inlet.lost();
            }
        }
    }
}
