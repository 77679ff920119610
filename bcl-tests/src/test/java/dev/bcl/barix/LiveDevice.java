package dev.bcl.barix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.Device;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** A device that runs on the real clock, with services on free ports of loopback. */
public final class LiveDevice implements AutoCloseable {
    public final Device device;
    private final Map<String, Integer> ports = new HashMap<>();

    public LiveDevice(Device.Builder builder, String... services) throws IOException {
        for (String service : services) {
            ports.put(service, freePort());
            builder.option("serve", service + "=" + ports.get(service));
        }
        device = builder.build();
        new Thread(device::run).start();
    }

    /** A port that is free for TCP and UDP, and below the system's ephemeral range. */
    public static int freePort() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        for (int attempt = 0; ; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(15_000, 30_000);
            try (ServerSocket tcp = new ServerSocket(port, 1, loopback);
                    DatagramSocket udp = new DatagramSocket(tcp.getLocalPort(), loopback)) {
                return udp.getLocalPort();
            } catch (BindException e) {
                if (attempt == 100) {
                    throw e;
                }
            }
        }
    }

    public int port(String service) {
        return ports.get(service);
    }

    Socket connect(String service) throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), port(service));
    }

    /** Sends a request, finishes sending as netcat does, and gives all that comes back. */
    public String ask(String service, String request) throws IOException {
        try (Socket socket = connect(service)) {
            socket.getOutputStream().write(request.getBytes(ISO_8859_1));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }

    @Override
    public void close() {
        device.close();
    }
}
