package dev.bcl.flexy;

import static dev.bcl.flexy.FlexyBench.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import dev.bcl.Status;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.servers.Broker;
import dev.bcl.servers.Cable;
import dev.bcl.servers.ModbusModule;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MqttTest extends WithFlexyBench {
    private static final String OPEN = "MQTT 'open', 'flexy', 'broker.test'";
    private static final String STATUS = "ONMQTTSTATUS \"PRINT 'status ';MQTT 'status'\"";
    private static final String ECHO = "ONMQTT \"n% = MQTT 'read' : PRINT MQTT('msgtopic');'=';MQTT('msgdata')\"";

    private Broker broker;

    @BeforeEach
    void startBroker() throws IOException {
        broker = closing(new Broker());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.1", "3.1.1"})
    void publishesAtEachQualityAndGetsRetainedMessages(String version) throws IOException {
        bench.host("broker.test", broker.port())
                .start(
                        OPEN,
                        STATUS,
                        ECHO,
                        "MQTT 'setparam', 'ProtocolVersion', '" + version + "'",
                        "MQTT 'setparam', 'username', 'me' : MQTT 'setparam', 'password', 'secret'",
                        "MQTT 'connect'",
                        "FOR q% = 0 TO 2",
                        "  MQTT 'publish', 'café/' + STR$ q%, 'value ' + STR$ q%, q%, q% = 1",
                        "NEXT q%",
                        "ONCHANGE 'Go', \"MQTT 'subscribe', 'café/+', 1\"");
        bench.awaitOutput("status 5");
        eventually(() -> assertThat(broker.published()).contains("café/0 value 0", "café/1 value 1", "café/2 value 2"));
        bench.device().set("tag.Go", 1);
        bench.awaitOutput("status 5", "café/1=value 1");
    }

    @Test
    void aLostConnectionLosesNoMessageAndNoSubscription() throws IOException {
        Cable cable = closing(new Cable(broker.port()));
        Device device = bench.host("broker.test", cable.port())
                .start(
                        OPEN,
                        STATUS,
                        ECHO,
                        "MQTT 'subscribe', 'orders', 1",
                        "MQTT 'setparam', 'WillTopic', 'state' : MQTT 'setparam', 'WillPayload', 'gone'",
                        "MQTT 'connect'",
                        "ONCHANGE 'N', \"MQTT 'publish', 'n', STR$ INT N@, 1, 0 : PRINT 'sent ';STR$ N@\"");
        bench.awaitOutput("status 5");
        eventually(() -> assertThat(broker.subscribed()).hasSize(1));
        cable.swallow();
        device.set("tag.N", 1);
        bench.awaitOutput("sent 1");
        cable.pull();
        bench.awaitOutput("status 4");
        device.set("tag.N", 2);
        bench.awaitOutput("sent 2");
        cable.plugIn();
        eventually(() -> assertThat(broker.published()).containsSubsequence("n 1", "n 2"));
        eventually(() -> assertThat(broker.subscribed()).hasSize(2));
        broker.publish("orders", "open", false);
        bench.awaitOutput("orders=open");
    }

    @Test
    void theBrokerPublishesTheWillOfADeviceThatVanishes() throws IOException {
        Cable cable = closing(new Cable(broker.port()));
        bench.host("broker.test", cable.port())
                .start(
                        OPEN,
                        STATUS,
                        "MQTT 'setparam', 'WillTopic', 'state' : MQTT 'setparam', 'WillPayload', 'gone'",
                        "MQTT 'connect'");
        FlexyBench watcher = closing(new FlexyBench(folder.resolve("watcher")));
        watcher.host("broker.test", broker.port())
                .start("MQTT 'open', 'watcher', 'broker.test'", ECHO, "MQTT 'subscribe', 'state', 0", "MQTT 'connect'");
        bench.awaitOutput("status 5");
        eventually(() -> assertThat(broker.subscribed()).contains("state"));
        cable.pull();
        watcher.awaitOutput("state=gone");
    }

    @Test
    void aScriptThatHasEndedWaitsForItsMessagesToLeave() throws IOException {
        Device device = bench.host("broker.test", broker.port())
                .start(OPEN, "MQTT 'connect'", "FOR i% = 1 TO 200", "MQTT 'publish', 'n', STR$ i%, 1, 0", "NEXT i%");
        eventually(() -> assertThat(device.status()).isEqualTo(Status.ENDED));
        eventually(() -> assertThat(broker.published()).hasSize(200));
    }

    @Test
    void eachMessageOfABurstGetsItsEvent() throws IOException {
        bench.host("broker.test", broker.port())
                .start(
                        OPEN,
                        "MQTT 'subscribe', 'n', 0",
                        "MQTT 'connect'",
                        "ONMQTT \"IF MQTT('read') > 0 THEN sum% = sum% + VAL MQTT('msgdata')\"",
                        "FOR i% = 1 TO 400",
                        "MQTT 'publish', 'n', STR$ i%, 1, 0",
                        "NEXT i%",
                        "busy: IF Go@ = 0 THEN GOTO busy");
        eventually(() -> assertThat(broker.published()).hasSize(400));
        bench.device().set("tag.Go", 1);
        bench.awaitPoint("var.sum%", "80200");
    }

    @Test
    void aFullQueueRefusesTheNextMessage() throws IOException {
        bench.host("broker.test", silentPort())
                .start(
                        OPEN,
                        "MQTT 'connect'",
                        "ONERROR \"PRINT i%;' error ';GETSYS PRG,'EVTINFO'\"",
                        "FOR i% = 1 TO 20000",
                        "MQTT 'publish', 'n', 'x', 1, 0",
                        "NEXT i%");
        bench.awaitOutput("10001 error 28");
    }

    @Test
    void aWrongPasswordIsToldButNotShown() throws IOException {
        Device device = bench.host("broker.test", broker.port())
                .start(
                        OPEN,
                        STATUS,
                        "MQTT 'setparam', 'username', 'me' : MQTT 'setparam', 'password', 'hush'",
                        "MQTT 'setparam', 'log', '1' : MQTT 'connect'");
        bench.awaitMessage("MQTT at broker.test:1883: the broker refuses the user name or password");
        assertThat(device.messages() + device.getString("log.last")).doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource({
        "broker.test, CAFile, /usr/certs/ca.pem, ''",
        "broker.test, CAPath, /usr/certs/, ''",
        "other.test, CAFile, /usr/certs/ca.pem, No subject alternative DNS name",
        "broker.test, TLSVersion, tlsv1.2, not signed by a trusted authority"
    })
    void tlsShowsTheDevicesCertificateAndVerifiesTheBrokers(
            String host, String name, String value, String expectedError) throws Exception {
        Cable secure = closing(new Cable(SharedCertificate.OWN.listen(), broker.port()));
        bench.host(host, secure.port())
                .file("certs/ca.pem", SharedCertificate.OWN.certificate())
                .file("certs/own.key", SharedCertificate.OWN.key())
                .start(
                        "MQTT 'open', 'flexy', '" + host + "'",
                        STATUS,
                        "MQTT 'setparam', '" + name + "', '" + value + "'",
                        "MQTT 'setparam', 'CertFile', '/usr/certs/ca.pem' : MQTT 'setparam', 'KeyFile', '/usr/certs/own.key'",
                        "MQTT 'connect'");
        bench.awaitOutput(expectedError.isEmpty() ? "status 5" : "status 4");
        if (!expectedError.isEmpty()) {
            bench.awaitMessage(expectedError);
        }
    }

    @Test
    void tagsFromAModbusServerArePublished() throws IOException {
        ModbusModule meter = closing(new ModbusModule(Framing.TCP));
        meter.set(dev.bcl.hal.io.modbus.client.Table.INPUT_REGISTER, 0, 2305);
        bench.host("broker.test", broker.port())
                .host("10.0.0.5", meter.port())
                .section("TagList", "Name;ServerName;Address;Coef", "Volts;MODBUS;30001,1,10.0.0.5;0.1")
                .start(
                        OPEN,
                        "MQTT 'connect'",
                        "ONCHANGE 'Volts', 'GOTO send'",
                        "send: MQTT 'publish', 'volts', STR$ Volts@, 1, 0");
        eventually(() -> assertThat(broker.published()).contains("volts 230.5"));
    }
}
