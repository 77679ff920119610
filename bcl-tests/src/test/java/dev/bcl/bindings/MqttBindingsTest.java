package dev.bcl.bindings;

import static dev.bcl.bindings.Site.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.servers.Broker;
import dev.bcl.servers.Cable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MqttBindingsTest {
    private static Broker broker;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBroker() throws IOException {
        broker = new Broker();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    private static void awaitPublished(String... messages) {
        eventually(() -> assertThat(broker.published()).containsSubsequence(messages));
    }

    @Test
    void carriesNumbersWordsAndText() throws IOException {
        Files.writeString(folder.resolve("secret.txt"), "\uFEFFsecret\r\n");
        try (Site site = new Site(
                folder, "DIM t$(20)\nn=n\n10 IOCTL 1,IOSTATE(201)\nDELAY 5\nGOTO 10\n", """
                links:
                  home: {mqtt: 'localhost:%d', user: me, password-file: secret.txt, status-topic: a/status}
                bindings:
                  io.201: {from: home, topic: a/+/button}
                  io.1: {to: home, topic: a/relay, on: OPEN, off: SHUT, safe: 0}
                  var.t$: [{from: home, topic: a/text/set}, {to: home, topic: a/text}]
                  var.n: [{from: home, topic: a/n/set, scale: 10}, {to: home, topic: a/n, scale: 100}]
                """.formatted(broker.port()))) {
            site.start();
            eventually(() -> assertThat(broker.subscribed()).contains("a/+/button", "a/text/set", "a/n/set"));
            broker.publish("a/hall/button", "ON", false);
            broker.publish("a/text/set", "café 1.50", false);
            broker.publish("a/n/set", " 2.34\n", false);
            awaitPublished("a/relay SHUT", "a/relay OPEN");
            awaitPublished("a/text café 1.50");
            awaitPublished("a/n 0.23");

            broker.publish("a/n/set", "x\n" + "y".repeat(99), false);
            site.awaitMessage("var.n: cannot take 'x?" + "y".repeat(38) + "...' from its link");
            assertThat(site.device.getInt("var.n")).isEqualTo(23);
        }
        awaitPublished("a/status online", "a/relay OPEN", "a/relay SHUT", "a/status offline");
    }

    @Test
    void afterALossOnlyThePresentStateIsPublished() throws IOException {
        try (Cable cable = new Cable(broker.port());
                Site site = new Site(folder, Site.IDLE, """
                        links:
                          home: {mqtt: 'localhost:%d'}
                        bindings:
                          io.501: {to: home, topic: b/level, qos: 0}
                          io.201: {from: home, topic: b/in, safe: 1}
                        """.formatted(cable.port()))) {
            site.start();
            awaitPublished("b/level 0");
            cable.pull();
            site.awaitMessage("is lost: the broker closed the connection; trying again");
            site.awaitPoint("io.201", "1");
            site.device.set("io.501", 1);
            site.device.set("io.501", 2);
            broker.publish("b/in", "0", true);
            cable.plugIn();
            site.awaitMessage("is back");
            site.awaitPoint("io.201", "0");
            awaitPublished("b/level 2");
            assertThat(broker.published()).doesNotContain("b/level 1");
        }
    }
}
