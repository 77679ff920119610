package dev.bcl.bindings;

import static dev.bcl.bindings.Site.until;
import static dev.bcl.hal.io.modbus.client.Table.COIL;
import static dev.bcl.hal.io.modbus.client.Table.DISCRETE_INPUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.servers.ModbusModule;
import dev.bcl.servers.TestCertificate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("interop")
class IndependentProgramsTest {
    private static final String COPY = "10 IOCTL 1,IOSTATE(201)\nDELAY 5\nGOTO 10\n";

    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private Process start(String command) throws IOException {
        Process process = new ProcessBuilder(command.split(" ", 0))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        processes.add(process);
        return process;
    }

    @Test
    void rtuRunsOnAPseudoTerminalThatIsPulledAndComesBack() throws Exception {
        try (ModbusModule module = new ModbusModule(Framing.RTU)) {
            String adapter = "socat pty,raw,echo=0,link=tty tcp:127.0.0.1:" + module.port();
            try (Site site = new Site(folder, COPY, """
                    links: {bus: {modbus-rtu: ./tty, baud: 115200, poll: 10ms, timeout: 10s}}
                    bindings:
                      io.201: {from: bus, discrete-input: 0}
                      io.1: {to: bus, coil: 0, safe: 0}
                    """)) {
                module.set(DISCRETE_INPUT, 0, 1);
                site.start();
                site.awaitMessage("is down: cannot open the serial port");
                Process socat = start(adapter);
                until(() -> module.get(COIL, 0), 1);
                site.awaitMessage("is up");

                socat.destroy();
                socat.waitFor();
                site.awaitMessage("is lost");
                module.set(COIL, 0, 0);
                start(adapter);
                site.awaitMessage("is back");
                assertThat(module.get(COIL, 0)).isOne();
            }
            assertThat(module.get(COIL, 0)).isZero();
        }
    }

    @Test
    void mosquittoWithTlsGetsTheStateAgainAfterItIsKilled() throws Exception {
        TestCertificate certificate = TestCertificate.create(folder);
        Files.writeString(folder.resolve("cert.pem"), certificate.certificate());
        Files.writeString(folder.resolve("key.pem"), certificate.key());
        int plain;
        int secured;
        try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket two = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            plain = one.getLocalPort();
            secured = two.getLocalPort();
        }
        Files.writeString(
                folder.resolve("broker.conf"), """
                user %s
                allow_anonymous true
                listener %d 127.0.0.1
                listener %d 127.0.0.1
                cafile cert.pem
                certfile cert.pem
                keyfile key.pem
                require_certificate true
                """.formatted(System.getProperty("user.name"), plain, secured));
        String mosquitto =
                (Files.exists(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/" : "") + "mosquitto -c broker.conf";
        String address = " -h 127.0.0.1 -p " + plain;
        Process broker = start(mosquitto);
        try (Site site = new Site(folder, COPY, """
                host: {broker.test: 127.0.0.1}
                links:
                  home: {mqtt: 'broker.test:%d', ca: cert.pem, certificate: cert.pem, key: key.pem}
                bindings:
                  io.201: {from: home, topic: button}
                  io.202: {status: home}
                  io.1: {to: home, topic: relay}
                """.formatted(secured))) {
            site.start();
            site.awaitPoint("io.202", "1");
            start("mosquitto_pub -r -t button -m 1" + address).waitFor();
            site.awaitPoint("io.1", "1");

            broker.destroyForcibly().waitFor();
            site.awaitPoint("io.202", "0");
            start(mosquitto);
            site.awaitPoint("io.202", "1");
            assertThat(start("mosquitto_sub -C 1 -W 60 -t relay" + address).getInputStream())
                    .hasContent("1\n");
            start("mosquitto_pub -r -t button -m 0" + address).waitFor();
            site.awaitPoint("io.1", "0");
        }
    }
}
