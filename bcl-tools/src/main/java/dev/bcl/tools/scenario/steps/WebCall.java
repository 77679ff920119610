package dev.bcl.tools.scenario.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.device.Controller;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One request to a device's web server, on a network of its own, so that it needs no {@code --serve} and takes no port. */
final class WebCall implements AutoCloseable {
    private static final String CLIENT = "192.168.0.100";
    private static final int PORT = 80;
    private static final Pattern STATUS = Pattern.compile("HTTP/\\d\\.\\d +(\\d{3})");
    private static final Pattern EMPTY_LINE = Pattern.compile("\r?\n\r?\n");

    private final Network server;
    private final Connection connection;
    private final ByteBuffer request;
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();

    /**
     * Sends a request. The device answers while it runs.
     *
     * @param onChange runs when more of the reply may have come
     * @throws IllegalArgumentException if the device has no web server
     */
    WebCall(Controller device, byte[] request, Runnable onChange) {
        SimNetwork network = new SimNetwork();
        server = network.attach();
        this.request = ByteBuffer.wrap(request);
        boolean served = device.withPart(Services.class, services -> {
                    boolean offered = services.names().contains(ServicePort.HTTP);
                    if (offered) {
                        services.start(new ServicePort(ServicePort.HTTP, PORT), server, Access.LOCAL);
                    }
                    return offered;
                })
                .orElse(false);
        if (!served) {
            throw new IllegalArgumentException("this target has no web server");
        }
        connection =
                network.attach(CLIENT).connect(new Endpoint(server.identity().address(), PORT), onChange);
    }

    /** Moves data, and says whether the reply is whole. */
    public boolean done() {
        int sent = connection.write(request.array(), request.position(), request.remaining());
        request.position(request.position() + sent);
        byte[] bytes = new byte[connection.available()];
        received.write(bytes, 0, connection.read(bytes, 0, bytes.length));
        return connection.ended() && connection.available() == 0;
    }

    /** The status of the reply; 0 if it has none. */
    public int status() {
        Matcher status = STATUS.matcher(received.toString(ISO_8859_1));
        return status.lookingAt() ? Integer.parseInt(status.group(1)) : 0;
    }

    /** What follows the headers, with one character for each byte. */
    public String body() {
        String[] parts = EMPTY_LINE.split(received.toString(ISO_8859_1), 2);
        return parts.length == 2 ? parts[1] : "";
    }

    @Override
    public void close() {
        connection.close();
        server.close();
    }
}
