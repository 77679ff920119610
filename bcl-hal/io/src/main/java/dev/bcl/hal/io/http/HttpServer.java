package dev.bcl.hal.io.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.io.services.Client;
import dev.bcl.hal.io.services.Reactor;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.Session;
import dev.bcl.hal.io.services.TcpServer;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Serves one request on each connection, as the devices do. */
public final class HttpServer implements Session {
    /** A limit on bodies that suits forms. */
    public static final int FORM_BYTES = 64 << 10;

    private static final int SECONDS_TO_ASK = 10;
    private static final int SECONDS_TO_ANSWER = 60;

    /** What answers requests. It must not wait. It may throw an {@link HttpError}. */
    public interface Handler {
        void handle(Exchange exchange);
    }

    private final ServerContext context;
    private final Guard guard;
    private final int largestBody;
    private final Handler handler;
    private final Client client;
    private final Head head = new Head();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private int missing = -1;
    private boolean handed;

    private HttpServer(ServerContext context, Guard guard, int largestBody, Handler handler, Client client) {
        this.context = context;
        this.guard = guard;
        this.largestBody = largestBody;
        this.handler = handler;
        this.client = client;
        client.limit(
                SECONDS_TO_ASK * Reactor.SECOND,
                () -> refuse(Response.text(408, "the request took more than " + SECONDS_TO_ASK + " s")));
    }

    public static void start(ServerContext context, Guard guard, int largestBody, Handler handler) {
        TcpServer.start(context, client -> new HttpServer(context, guard, largestBody, handler, client));
    }

    @Override
    public void receive(ByteBuffer input) {
        if (handed) {
            input.position(input.limit());
        } else if (!context.attempt(() -> read(input))) {
            refuse(Response.text(500, "the request has failed; the device's log says why"));
        }
    }

    private void read(ByteBuffer input) {
        try {
            if (missing < 0 && !(head.read(input) && admit())) {
                return;
            }
            int count = Math.min(missing, input.remaining());
            body.write(input.array(), input.arrayOffset() + input.position(), count);
            input.position(input.position() + count);
            missing -= count;
            if (missing == 0) {
                handed = true;
                client.limit(
                        SECONDS_TO_ANSWER * Reactor.SECOND,
                        () -> refuse(Response.text(504, "the device has not answered in " + SECONDS_TO_ANSWER + " s")));
                handler.handle(new Exchange(head.request(body.toString(ISO_8859_1), client.remote()), client));
            }
        } catch (HttpError e) {
            refuse(e.response());
        }
    }

    private boolean admit() {
        Optional<Response> refusal = guard.refusal(head.headers);
        if (refusal.isPresent()) {
            refuse(refusal.get());
            return false;
        }
        missing = head.bodyLength(largestBody);
        if (missing > 0 && head.headers.getOrDefault("expect", "").equalsIgnoreCase("100-continue")) {
            client.send("HTTP/1.1 100 Continue\r\n\r\n".getBytes(ISO_8859_1));
        }
        return true;
    }

    private void refuse(Response response) {
        new Exchange(head.request("", client.remote()), client).reply(response);
    }

    @Override
    public boolean busy() {
        return handed;
    }
}
