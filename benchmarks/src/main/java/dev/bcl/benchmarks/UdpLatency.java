package dev.bcl.benchmarks;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Program;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Measures how soon a program that polls a UDP port answers on loopback, beside a Java thread that blocks on one. */
final class UdpLatency {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int WARM_UP = 200;
    private static final String ECHO = """
            OPEN "UDP:0.0.0.0:%d" AS 1
            SYSLOG "ready"
            10 size=LASTLEN(1)
            IF size>=0 THEN GOTO 10
            host$=RMTHOST$(1) port=RMTPORT(1)
            READ 1,s$
            WRITE 1,s$,-size,host$,port
            GOTO 10
            """;

    private UdpLatency() {}

    static void print(boolean quick) throws IOException, InterruptedException {
        int port;
        try (DatagramSocket probe = new DatagramSocket(0, LOOPBACK)) {
            port = probe.getLocalPort();
        }
        CountDownLatch ready = new CountDownLatch(1);
        Program program = Bcl.compiler().dialect("bcl").compile("echo.bas", ECHO.formatted(port));
        try (Device device =
                        program.device().onOutput(line -> ready.countDown()).build();
                DatagramSocket twin = new DatagramSocket(0, LOOPBACK);
                DatagramSocket client = new DatagramSocket(0, LOOPBACK)) {
            new Thread(device::run).start();
            new Thread(() -> echo(twin)).start();
            if (!ready.await(1, TimeUnit.MINUTES)) {
                throw new IllegalStateException("the program has not opened its port");
            }
            client.setSoTimeout(5000);
            int count = quick ? 500 : 3000;
            double[] basic = new double[count];
            double[] java = new double[count];
            for (int i = -WARM_UP; i < count; i++) {
                basic[Math.max(0, i)] = millis(client, port);
                java[Math.max(0, i)] = millis(client, twin.getLocalPort());
            }
            printTable(basic, java);
        }
    }

    private static void printTable(double[] basic, double[] java) {
        Arrays.sort(basic);
        Arrays.sort(java);
        System.out.printf(
                Locale.ROOT,
                "%n| UDP round trip, of %,d | Polling BASIC ms | Blocking Java ms | Ratio |%n|---|--:|--:|--:|%n",
                basic.length);
        for (int percentile : new int[] {50, 90, 99}) {
            int at = basic.length * percentile / 100;
            System.out.printf(
                    Locale.ROOT,
                    "| %dth percentile | %.2f | %.2f | %.1f |%n",
                    percentile,
                    basic[at],
                    java[at],
                    basic[at] / java[at]);
        }
    }

    /** One round trip, after a pause in which the program goes back to its idle polling. */
    private static double millis(DatagramSocket client, int port) throws IOException {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(1_000_000, 7_000_000));
        DatagramPacket packet = new DatagramPacket(new byte[16], 16, LOOPBACK, port);
        long start = System.nanoTime();
        client.send(packet);
        client.receive(packet);
        return (System.nanoTime() - start) / 1e6;
    }

    private static void echo(DatagramSocket socket) {
        DatagramPacket packet = new DatagramPacket(new byte[16], 16);
        try {
            while (true) {
                socket.receive(packet);
                socket.send(packet);
            }
        } catch (IOException e) {
            // The socket is closed when the measurement is over.
        }
    }
}
