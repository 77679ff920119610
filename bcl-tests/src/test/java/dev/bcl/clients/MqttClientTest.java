package dev.bcl.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bcl.hal.io.mqtt.Message;
import dev.bcl.hal.io.mqtt.MqttClient;
import dev.bcl.hal.io.mqtt.MqttListener;
import dev.bcl.hal.io.mqtt.MqttSettings;
import dev.bcl.hal.io.mqtt.Topics;
import dev.bcl.hal.io.network.HostRedirect;
import dev.bcl.hal.io.network.RedirectedNetwork;
import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.hal.io.tls.Tls;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.servers.Broker;
import dev.bcl.servers.Cable;
import dev.bcl.servers.TestCertificate;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MqttClientTest implements MqttListener {
    private static Broker broker;

    private final Network network = new RedirectedNetwork(
            new HostNetwork(Ipv4.LOOPBACK),
            Map.of(),
            List.of(HostRedirect.parse("broker.test=127.0.0.1"), HostRedirect.parse("other.test=127.0.0.1")));
    private final List<String> events = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startBroker() throws IOException {
        broker = new Broker();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @AfterEach
    void closeNetwork() {
        network.close();
    }

    @Override
    public void connected() {
        events.add("connected");
    }

    @Override
    public void disconnected(String reason) {
        events.add("down: " + reason);
    }

    @Override
    public void received(Message message) {
        events.add(message.topic() + " " + new String(message.payload(), UTF_8) + " " + message.qos());
    }

    @Override
    public void refused(String filter) {
        events.add("refused " + filter);
    }

    private MqttClient start(MqttSettings settings) {
        MqttClient client = new MqttClient(network, settings.timeout(Duration.ofSeconds(60)), this);
        client.start();
        return client;
    }

    private static Message message(String topic, Object payload, int qos) {
        return new Message(topic, payload.toString().getBytes(UTF_8), qos, false);
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(5))
                .until(condition);
    }

    @Test
    void carriesEachQualityBothWaysInTheOlderVersion() {
        try (MqttClient client = start(new MqttSettings("broker.test", broker.port(), "qos")
                .version(MqttSettings.Version.V3_1)
                .login("me", "secret"))) {
            client.subscribe("qos/+", 2);
            until(() -> broker.subscribed().contains("qos/+"));
            for (int qos = 0; qos <= 2; qos++) {
                client.publish(message("qos/" + qos, "é", qos));
            }
            until(() -> events.size() == 4 && client.backlog() == 0);
            assertThat(events).containsExactlyInAnyOrder("connected", "qos/0 é 0", "qos/1 é 1", "qos/2 é 2");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void losesNoAcceptedMessageWithTheConnection(boolean clean) throws IOException {
        String topic = "cut/" + clean;
        try (Cable cable = new Cable(broker.port());
                MqttClient client = start(new MqttSettings("broker.test", cable.port(), "cut" + clean)
                        .cleanSession(clean)
                        .limits(5, 45)
                        .will(message(topic + "/will", "gone", 1)))) {
            client.subscribe(topic + "/in", 1);
            until(() -> broker.subscribed().contains(topic + "/in"));
            cable.swallow();
            List<String> sent = new ArrayList<>();
            while (client.publish(message(topic, sent.size(), 1))) {
                sent.add(topic + " " + sent.size());
            }
            assertThat(sent).hasSize(50);
            cable.pull();
            cable.plugIn();

            until(() -> client.backlog() == 0 && broker.published().containsAll(sent));
            until(() -> Collections.frequency(broker.subscribed(), topic + "/in") == 2);
            assertThat(broker.published()).containsSubsequence(sent);
            assertThat(events).containsSubsequence("connected", "down: the broker closed the connection");
        }
    }

    @Test
    void aWillIsPublishedOnlyIfTheClientVanishes() throws IOException {
        try (Cable cable = new Cable(broker.port());
                MqttClient watcher = start(new MqttSettings("broker.test", broker.port(), "watcher"))) {
            watcher.subscribe("will/#", 1);
            until(() -> broker.subscribed().contains("will/#"));
            try (MqttClient polite = start(
                    new MqttSettings("broker.test", broker.port(), "polite").will(message("will/polite", "x", 1)))) {
                until(polite::isConnected);
            }
            try (MqttClient cut =
                    start(new MqttSettings("broker.test", cable.port(), "cut").will(message("will/cut", "x", 1)))) {
                until(cut::isConnected);
                cable.pull();
                until(() -> events.contains("will/cut x 1"));
            }
            assertThat(events).doesNotContain("will/polite x 1");
        }
    }

    @Test
    void saysWhyItIsRefused() {
        try (MqttClient client = start(new MqttSettings("broker.test", broker.port(), "wrong").login("me", "guess"))) {
            until(() -> !events.isEmpty());
            assertThat(events.get(0)).isEqualTo("down: the broker refuses the user name or password");
            assertThatThrownBy(() -> client.publish(message("a/+", "", 0))).hasMessageContaining("for subscriptions");
            assertThatThrownBy(() -> client.subscribe("a/#/b", 0)).hasMessageContaining("is no topic");
        }
    }

    @Test
    void verifiesTheBrokersCertificateAndName(@TempDir Path folder) throws Exception {
        TestCertificate certificate = TestCertificate.create(folder);
        try (Cable secured = new Cable(certificate.listen(), broker.port())) {
            assertThat(outcome("broker.test", secured, certificate.tls())).isEqualTo("connected");
            assertThat(outcome("other.test", secured, certificate.tls())).contains("TLS failed", "other.test");
            assertThat(outcome("broker.test", secured, Tls.of(List.of(), Optional.empty())))
                    .isEqualTo("down: TLS failed: the server's certificate is not signed by a trusted authority");
        }
    }

    private String outcome(String host, Cable cable, Tls tls) {
        events.clear();
        MqttClient client = start(new MqttSettings(host, cable.port(), "tls").tls(tls));
        try (client) {
            until(() -> !events.isEmpty());
            return events.get(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"a/+/c,a/b/c,true", "a/+,a/b/c,false", "a/#,a,true", "#,$SYS/x,false", "a/+/c,a//c,true", "a/b,a,false"
    })
    void matchesFilters(String filter, String topic, boolean matches) {
        assertThat(Topics.matches(filter, topic)).isEqualTo(matches);
    }
}
