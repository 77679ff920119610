package dev.bcl.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptPublishMessage;
import io.moquette.interception.messages.InterceptSubscribeMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;

/** Moquette on loopback. A client that gives a password must give {@code secret}. */
public final class Broker implements AutoCloseable {
    private final Server server = new Server();
    private final List<String> published = new CopyOnWriteArrayList<>();
    private final List<String> subscribed = new CopyOnWriteArrayList<>();

    public Broker() throws IOException {
        Properties settings = new Properties();
        settings.put(IConfig.HOST_PROPERTY_NAME, "127.0.0.1");
        settings.put(IConfig.PORT_PROPERTY_NAME, "0");
        settings.put(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
        settings.put(IConfig.ENABLE_TELEMETRY_NAME, "false");
        settings.put(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "0");
        server.startServer(
                new MemoryConfig(settings),
                List.of(new Recorder()),
                null,
                (id, user, password) -> password == null || new String(password, UTF_8).equals("secret"),
                null);
    }

    public int port() {
        // Moquette learns its port a moment after it has started.
        return org.awaitility.Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(server::getPort, port -> port != 0);
    }

    /** What clients have published, as {@code topic payload}. */
    public List<String> published() {
        return List.copyOf(published);
    }

    /** Each filter as often as it was asked for. */
    public List<String> subscribed() {
        return List.copyOf(subscribed);
    }

    public void publish(String topic, String payload, boolean retained) {
        server.internalPublish(
                MqttMessageBuilders.publish()
                        .topicName(topic)
                        .retained(retained)
                        .qos(MqttQoS.AT_LEAST_ONCE)
                        .payload(Unpooled.copiedBuffer(payload, UTF_8))
                        .build(),
                "test");
    }

    /** Moquette takes seconds to stop, which no test waits for. */
    @Override
    public void close() {
        Thread stopper = new Thread(server::stopServer, "broker-stop");
        stopper.setDaemon(true);
        stopper.start();
    }

    private final class Recorder extends AbstractInterceptHandler {
        @Override
        public String getID() {
            return "recorder";
        }

        @Override
        public void onPublish(InterceptPublishMessage message) {
            published.add(message.getTopicName() + " " + message.getPayload().toString(UTF_8));
            super.onPublish(message);
        }

        @Override
        public void onSubscribe(InterceptSubscribeMessage message) {
            subscribed.add(message.getTopicFilter());
        }

        @Override
        public void onSessionLoopError(Throwable error) {}
    }
}
