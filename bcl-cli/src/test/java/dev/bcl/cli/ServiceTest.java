package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs in a process of its own, as under a service manager. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
class ServiceTest {
    private static final int TIMEOUT_MILLIS = 60_000;

    @TempDir
    Path folder;

    private Process process;

    @AfterEach
    void endProcess() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private void java(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private void awaitLog(String... parts) {
        await().atMost(Duration.ofMillis(TIMEOUT_MILLIS))
                .untilAsserted(() -> assertThat(folder.resolve("log")).content().contains(parts));
    }

    /** Plays a Modbus module until coil 0 is given a value. */
    private static void awaitCoil(Socket client, int value) throws IOException {
        byte[] request = new byte[12];
        do {
            new DataInputStream(client.getInputStream()).readFully(request);
            client.getOutputStream()
                    .write(
                            request[7] == 5
                                    ? request
                                    : new byte[] {request[0], request[1], 0, 0, 0, 3, 1, (byte) 0x81, 1});
        } while (request[7] != 5 || (request[10] & 1) != value);
    }

    @Test
    void aJarWithBindingsLeavesItsOutputsSafeOnSigterm() throws Exception {
        try (ServerSocket module = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket broker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            module.setSoTimeout(TIMEOUT_MILLIS);
            broker.setSoTimeout(TIMEOUT_MILLIS);
            new Shell(folder)
                    .write("on.bas", "IOCTL 1,1\n10 n=n+1\nGOTO 10\n")
                    .write("site.yaml", """
                            links:
                              rack: {modbus: '127.0.0.1:%d', timeout: 60s}
                              home: {mqtt: '127.0.0.1:%d'}
                            bindings:
                              io.1: {to: rack, coil: 0, safe: 0}
                              io.201: {from: home, topic: button}
                            """.formatted(module.getLocalPort(), broker.getLocalPort()))
                    .out("compile @on.bas -o @on.jar");
            java("-jar", "on.jar", "site.yaml", "--show", "io.1");
            try (Socket rack = module.accept()) {
                try (Socket home = broker.accept()) {
                    assertThat(home.getInputStream().readNBytes(8)).endsWith('M', 'Q', 'T', 'T');
                }
                awaitCoil(rack, 1);
                process.destroy();
                awaitCoil(rack, 0);
                assertThat(process.waitFor()).isZero();
            }
            assertThat(folder.resolve("log")).content().contains("io.1=1\n").doesNotContain("did not take", "\tat ");
        }
    }

    @Test
    void aFaultAndAnEndlessLoopAreReportedWhileAThirdDeviceGoesOn() throws Exception {
        new Shell(folder)
                .write("spin.bas", "DIM n\n10 n=n+1:GOTO 10\n")
                .write("fault.bas", "x=1/x\n")
                .write("late.bas", "DELAY 200\nSYSLOG \"alive\"\n1 GOTO 1\n")
                .write("plant.yaml", """
                        devices: {spin: {program: spin.bas}, bad: {program: fault.bas}, late: {program: late.bas}}
                        """);
        java("-cp", System.getProperty("java.class.path"), Main.class.getName(), "run", "plant.yaml");
        awaitLog("bad: fault.bas:1: error: ", "late: alive", "spin: spin.bas:2: warning: the program has run for 5 s");
        process.destroy();
        assertThat(process.waitFor()).isOne();
    }
}
