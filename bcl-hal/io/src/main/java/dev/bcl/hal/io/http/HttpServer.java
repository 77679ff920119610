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

    private static final int REQUEST_TIMEOUT_SECONDS = 10;
    private static final int REPLY_TIMEOUT_SECONDS = 60;

    /** What answers requests. It must not wait. It may throw an {@link HttpError}. */
    public interface Handler {
        void handle(HttpExchange exchange);
    }

    private final ServerContext context;
    private final HttpAuthenticator guard;
    private final int maxBodyBytes;
    private final Handler handler;
    private final Client client;
    private final RequestHead head = new RequestHead();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private int bodyBytesLeft = -1;
    private boolean dispatched;

    private HttpServer(
            ServerContext context, HttpAuthenticator guard, int maxBodyBytes, Handler handler, Client client) {
        this.context = context;
        this.guard = guard;
        this.maxBodyBytes = maxBodyBytes;
        this.handler = handler;
        this.client = client;
        client.limit(
                REQUEST_TIMEOUT_SECONDS * Reactor.SECOND,
                () -> refuse(Response.text(408, "the request took more than " + REQUEST_TIMEOUT_SECONDS + " s")));
    }

    public static void start(ServerContext context, HttpAuthenticator guard, int maxBodyBytes, Handler handler) {
        TcpServer.start(context, client -> new HttpServer(context, guard, maxBodyBytes, handler, client));
    }

    @Override
    public void receive(ByteBuffer input) {
        if (dispatched) {
            input.position(input.limit());
        } else if (!context.attempt(() -> read(input))) {
            refuse(Response.text(500, "the request has failed; the device's log says why"));
        }
    }

    private void read(ByteBuffer input) {
        try {
            if (bodyBytesLeft < 0 && !(head.read(input) && admit())) {
                return;
            }
            int count = Math.min(bodyBytesLeft, input.remaining());
            body.write(input.array(), input.arrayOffset() + input.position(), count);
            input.position(input.position() + count);
            bodyBytesLeft -= count;
            if (bodyBytesLeft == 0) {
                dispatched = true;
                client.limit(
                        REPLY_TIMEOUT_SECONDS * Reactor.SECOND,
                        () -> refuse(
                                Response.text(504, "the device has not answered in " + REPLY_TIMEOUT_SECONDS + " s")));
                handler.handle(new HttpExchange(head.request(body.toString(ISO_8859_1), client.remote()), client));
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
        bodyBytesLeft = head.bodyLength(maxBodyBytes);
        if (bodyBytesLeft > 0 && head.headers.getOrDefault("expect", "").equalsIgnoreCase("100-continue")) {
            client.send("HTTP/1.1 100 Continue\r\n\r\n".getBytes(ISO_8859_1));
        }
        return true;
    }

    private void refuse(Response response) {
        new HttpExchange(head.request("", client.remote()), client).reply(response);
    }

    @Override
    public boolean busy() {
        return dispatched;
    }
}
