package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.outside.MqttService;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.io.mqtt.MqttClient;
import dev.bcl.hal.io.mqtt.MqttListener;
import dev.bcl.hal.io.mqtt.MqttSettings;
import dev.bcl.hal.io.tls.Pem;
import dev.bcl.hal.io.tls.Tls;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connects the script's MQTT client to a real broker. */
final class HostMqtt implements MqttService {
    private static final int TLS_PORT = 8883;
    private static final int MAX_WAITING = 10_000;
    private static final int MAX_WINDOW = 1000;
    private static final int SECONDS_TO_CLOSE = 5;

    private final Machine machine;
    private final Network network;
    private final Certificates certificates;
    private final ErrorLog errorLog;
    /**
     * Completes when the previous client has disconnected. The next one waits for that: with the same client id it
     * would make the broker drop the previous one early.
     */
    private CompletableFuture<Void> closing = CompletableFuture.completedFuture(null);

    private @Nullable MqttClient current;
    private boolean watching;

    HostMqtt(Machine machine, Network network, Certificates certificates, ErrorLog errorLog) {
        this.machine = machine;
        this.network = network;
        this.certificates = certificates;
        this.errorLog = errorLog;
    }

    @Override
    public Session connect(Client given, Listener listener) {
        MqttSettings settings = checked(() -> settings(given));
        BrokerSession session = new BrokerSession(settings, listener, number(given, "log", 0) == 1);
        current = session.client;
        closing = closing.thenRun(session.client::start);
        return session;
    }

    private MqttSettings settings(Client given) {
        Map<String, String> set = given.parameters();
        RemoteServer broker = RemoteServer.parse(given.host(), number(given, "port", 1883));
        int window = number(given, "maxinflight", 20);
        MqttSettings settings = new MqttSettings(broker.host(), broker.port(), Unicode.of(given.id()))
                .version(
                        set.getOrDefault("protocolversion", "").equals("3.1.1")
                                ? MqttSettings.Version.V3_1_1
                                : MqttSettings.Version.V3_1)
                .login(Unicode.of(set.getOrDefault("username", "")), Unicode.of(set.getOrDefault("password", "")))
                .keepAlive(number(given, "keepalive", 60))
                .cleanSession(number(given, "cleansession", 1) == 1)
                .limits(window == 0 ? MAX_WINDOW : window, MAX_WAITING);
        if (!set.getOrDefault("willtopic", "").isEmpty()) {
            settings.will(outgoing(new Message(
                    set.getOrDefault("willtopic", ""),
                    set.getOrDefault("willpayload", ""),
                    number(given, "willqos", 0),
                    number(given, "willretain", 0) == 1)));
        }
        List<Pem> authorities = new ArrayList<>(certificates.authorities(set.getOrDefault("cafile", "")));
        authorities.addAll(certificates.authorities(set.getOrDefault("capath", "")));
        Optional<Tls.Credentials> own = credentials(set.getOrDefault("certfile", ""), set.getOrDefault("keyfile", ""));
        if (!authorities.isEmpty() || own.isPresent() || broker.port() == TLS_PORT) {
            settings.tls(Tls.of(authorities, own));
            if (List.of("tlsv1", "tlsv1.1").contains(set.getOrDefault("tlsversion", ""))) {
                machine.reporter().notice("TLS before 1.2 is not safe, so MQTT uses 1.2 or later");
            }
        }
        return settings;
    }

    /** The client's certificate and key, which may be in one file. */
    private Optional<Tls.Credentials> credentials(String certificate, String key) {
        if (certificate.isEmpty() && !key.isEmpty()) {
            throw Errors.invalid("MQTT has a KeyFile, but no CertFile");
        }
        return certificate.isEmpty()
                ? Optional.empty()
                : Optional.of(new Tls.Credentials(
                        certificates.read(certificate), certificates.read(key.isEmpty() ? certificate : key)));
    }

    private static int number(Client client, String name, int fallback) {
        String text = client.parameters().get(name);
        return text == null ? fallback : Integer.parseInt(text);
    }

    private static dev.bcl.hal.io.mqtt.Message outgoing(Message message) {
        return new dev.bcl.hal.io.mqtt.Message(
                Unicode.of(message.topic()), message.payload().getBytes(ISO_8859_1), message.qos(), message.retained());
    }

    private static <T> T checked(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw Errors.invalid("MQTT: " + e.getMessage());
        }
    }

    /**
     * Whether accepted messages wait for the broker. While they do, a timer wakes the device every 50 ms to ask again.
     */
    boolean isBusy() {
        boolean busy = current != null && current.backlog() > 0;
        if (busy && !watching) {
            watching = true;
            machine.at(machine.now() + 50 * Machine.MILLISECOND, () -> watching = false);
        }
        return busy;
    }

    /** Waits for the last messages to leave, before the network is closed under them. */
    void awaitDisconnect() {
        closing.copy()
                .completeOnTimeout(null, SECONDS_TO_CLOSE, TimeUnit.SECONDS)
                .join();
    }

    private final class BrokerSession implements Session, MqttListener {
        final MqttClient client;
        private final String name;
        private final Listener listener;
        private final boolean verbose;
        private String lastReason = "";

        BrokerSession(MqttSettings settings, Listener listener, boolean verbose) {
            this.client = new MqttClient(network, settings, this);
            this.name = "MQTT at " + settings;
            this.listener = listener;
            this.verbose = verbose;
        }

        @Override
        public boolean publish(Message message) {
            return checked(() -> client.publish(outgoing(message)));
        }

        @Override
        public void subscribe(String filter, int qos) {
            checked(() -> {
                client.subscribe(Unicode.of(filter), qos);
                return true;
            });
            trace("subscribes to " + filter);
        }

        @Override
        public void unsubscribe(String filter) {
            client.unsubscribe(Unicode.of(filter));
        }

        @Override
        public void close() {
            current = null;
            closing = closing.thenRunAsync(this::disconnect, work -> {
                Thread thread = new Thread(work, "bcl-mqtt-close");
                thread.setDaemon(true);
                thread.start();
            });
        }

        private void disconnect() {
            client.close();
            if (client.backlog() > 0) {
                errorLog.report(
                        name + " is closed with " + client.backlog() + " messages that the broker has not taken");
            }
        }

        @Override
        public void connected() {
            lastReason = "";
            trace("is connected");
            listener.connected(true);
        }

        @Override
        public void disconnected(String reason) {
            if (!reason.equals(lastReason)) {
                lastReason = reason;
                errorLog.report(name + ": " + reason + "; it tries again");
                listener.connected(false);
            }
        }

        @Override
        public void received(dev.bcl.hal.io.mqtt.Message message) {
            listener.received(new Message(
                    ConfigFiles.deviceText(message.topic()),
                    new String(message.payload(), ISO_8859_1),
                    message.qos(),
                    message.retained()));
        }

        @Override
        public void refused(String filter) {
            errorLog.report(name + ": the broker refuses the subscription to " + filter);
        }

        private void trace(String what) {
            if (verbose) {
                errorLog.trace(name + " " + what);
            }
        }
    }
}
