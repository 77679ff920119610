package dev.bcl.hal.io.mqtt;

import dev.bcl.hal.io.tls.Tls;
import java.time.Duration;
import java.util.Optional;

/** Which broker a client calls, and how. It must not change once a client has it. */
public final class MqttSettings {
    /** The protocol's versions. */
    public enum Version {
        V3_1,
        V3_1_1
    }

    final String host;
    final int port;
    final String clientId;
    Version version = Version.V3_1_1;
    String user = "";
    String password = "";
    int keepAliveSeconds = 60;
    boolean cleanSession = true;
    int window = 20;
    int queueLength = 10_000;
    Duration timeout = Duration.ofSeconds(10);
    Optional<Message> will = Optional.empty();
    Optional<Tls> tls = Optional.empty();

    public MqttSettings(String host, int port, String clientId) {
        this.host = host;
        this.port = port;
        this.clientId = clientId;
    }

    public MqttSettings version(Version wanted) {
        version = wanted;
        return this;
    }

    /** An empty name logs in as nobody. */
    public MqttSettings login(String name, String secret) {
        user = name;
        password = secret;
        return this;
    }

    /** 0 sends no heartbeat. */
    public MqttSettings keepAlive(int seconds) {
        keepAliveSeconds = seconds;
        return this;
    }

    public MqttSettings cleanSession(boolean clean) {
        cleanSession = clean;
        return this;
    }

    /** How many messages may be on their way at once, and how many more may wait. */
    public MqttSettings limits(int inFlight, int waiting) {
        window = Math.max(1, inFlight);
        queueLength = waiting;
        return this;
    }

    /** How long each step of connecting may take. */
    public MqttSettings timeout(Duration perStep) {
        timeout = perStep;
        return this;
    }

    /** What the broker publishes if the client vanishes. */
    public MqttSettings will(Message message) {
        Topics.checkTopic(message.topic());
        Topics.checkQos(message.qos());
        will = Optional.of(message);
        return this;
    }

    public MqttSettings tls(Tls secured) {
        tls = Optional.of(secured);
        return this;
    }

    /** Without the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
