package dev.bcl.flexy;

import static dev.bcl.flexy.FlexyBench.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import dev.bcl.barix.LiveDevice;
import dev.bcl.servers.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The services against independent programs. */
@Tag("interop")
@Timeout(300)
class InteropTest extends WithFlexyBench {
    private Process start(Path log, String line) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(line.split(" ", 0))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(Map.of("MIBS", "", "SNMP_PERSISTENT_DIR", folder.toString(), "no_proxy", "*"));
        Process process = builder.start();
        closing(process::destroyForcibly);
        return process;
    }

    private String run(String line) throws IOException, InterruptedException {
        start(folder.resolve("log"), line).waitFor();
        return Files.readString(folder.resolve("log"), ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"3.1, 1, false", "3.1.1, 1, true", "3.1.1, 0, false"})
    void mosquittoGetsEveryMessageThatWasAcceptedWhileItWasDead(String version, int clean, boolean tls)
            throws Exception {
        int plain = LiveDevice.freePort();
        int secure = LiveDevice.freePort();
        Mosquitto broker = closing(new Mosquitto(folder, SharedCertificate.OWN, plain, secure));
        String address = " -h 127.0.0.1 -p " + plain;
        Device device = bench.host("broker.test", tls ? secure : plain)
                .file("both.pem", SharedCertificate.OWN.certificate() + SharedCertificate.OWN.key())
                .start(
                        "MQTT 'open', 'flexy', 'broker.test' : MQTT 'subscribe', 'orders', 2",
                        "MQTT 'setparam', 'ProtocolVersion', '" + version + "' : MQTT 'setparam', 'CleanSession', '"
                                + clean + "'",
                        tls
                                ? "MQTT 'setparam', 'CAFile', '/usr/both.pem' : MQTT 'setparam', 'CertFile', '/usr/both.pem'"
                                : "",
                        "ONMQTTSTATUS \"status% = MQTT 'status'\" : ONMQTT \"n% = MQTT 'read' : PRINT MQTT 'msgdata'\"",
                        "ONCHANGE 'Go', 'GOTO send' : MQTT 'connect' : END",
                        "send: FOR i% = 1 TO 300",
                        "MQTT 'publish', 'n/' + STR$ i%, STR$ i%, 1, 1",
                        "NEXT i%",
                        "PRINT 'sent'");
        bench.awaitPoint("var.status%", "5");
        broker.close();
        device.set("tag.Go", 1);
        bench.awaitOutput("sent");
        bench.awaitPoint("var.status%", "4");
        broker.start();
        bench.awaitPoint("var.status%", "5");
        eventually(() -> assertThat(run("mosquitto_sub -C 300 -W 20 -t n/+" + address)
                        .lines()
                        .distinct())
                .hasSize(300));
        run("mosquitto_pub -r -q 2 -t orders -m open" + address);
        bench.awaitOutput("open");
    }

    @Test
    void mbpollReadsAndWritesPublishedTags() throws Exception {
        Device device = bench.serve("modbus")
                .section(
                        "TagList",
                        "Name;Type;MbsTcpEnabled;MbsTcpRegister;MbsTcpFloat;TagValue",
                        "Flow;1;1;3;1;1.5",
                        "Run;0;1;1;0;0")
                .start("END");
        String mbpoll = "mbpoll -1 -o 10 -a 100 -p " + bench.port("modbus") + " %s 127.0.0.1%s";
        assertThat(run(mbpoll.formatted("-t 4:float -r 3", ""))).containsPattern("\\[3]:\\s+1.5");
        assertThat(run(mbpoll.formatted("-t 4:float -r 3", " 2.25")) + run(mbpoll.formatted("-t 0 -r 1", " 1")))
                .contains("Written 1");
        assertThat(run(mbpoll.formatted("-t 4 -r 9", ""))).contains("Illegal data address");
        assertThat(List.of(device.getDouble("tag.Flow"), device.getDouble("tag.Run")))
                .containsExactly(2.25, 1.0);
    }

    @Test
    void snmptrapdReceivesATrap() throws Exception {
        int port = LiveDevice.freePort();
        Path log = folder.resolve("traps");
        start(log, "snmptrapd -f -C -Lo -n -On -X --disableAuthorization=yes udp:127.0.0.1:" + port);
        eventually(() -> assertThat(Files.readString(log)).contains("NET-SNMP"));
        bench.host("nms.test", port).section("System", "SnmpHIp1:nms.test").start("SENDTRAP 10, 'pump stopped'");
        eventually(() -> assertThat(Files.readString(log))
                .contains(".8284.2.1.4.2 = INTEGER: 10", ".8284.2.1.4.1 = STRING: \"pump stopped\""));
    }

    @Test
    void curlUploadsAPageOverFtpAndUsesItOverHttp() throws Exception {
        bench.serve("http").serve("ftp").section("TagList", "Name", "Level").start("END");
        Files.writeString(folder.resolve("a.shtm"), "level <%#TagSSI,Level%>");
        String ftp = " ftp://127.0.0.1:" + bench.port("ftp");
        String http = " http://127.0.0.1:" + bench.port("http");
        String curl = "curl -sS -u adm:adm ";
        assertThat(run(curl + "--ftp-create-dirs -T a.shtm" + ftp + "/usr/web/"))
                .isEmpty();
        assertThat(run(curl + "-d TagName=Level -d TagValue=4.5" + http + "/rcgi.bin/UpdateTagForm"))
                .isEqualTo("done\n");
        assertThat(run(curl + http.strip() + "/usr/web/a.shtm")).isEqualTo("level 4.5");
        assertThat(run(curl + "-P 127.0.0.1" + ftp + "/inst_val.txt")).contains("\"Level\";4.5");
        assertThat(run("curl -s -w %{http_code}" + http + "/usr/web/a.shtm")).endsWith("401");
    }
}
