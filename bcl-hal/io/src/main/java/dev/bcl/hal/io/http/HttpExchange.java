package dev.bcl.hal.io.http;

import dev.bcl.hal.io.services.Client;

/** A request that waits for its one reply, which may come later but only from the server's reactor. */
public final class HttpExchange {
    private final Request request;
    private final Client client;

    HttpExchange(Request request, Client client) {
        this.request = request;
        this.client = client;
    }

    public Request request() {
        return request;
    }

    /** False once it is answered, or the client is known to have left. */
    public boolean isOpen() {
        return client.isOpen();
    }

    public void reply(Response response) {
        client.send(response.head());
        if (!request.method().equals("HEAD")) {
            client.send(response.body());
        }
        client.finish();
    }

    /** Replies with bytes that hold their own status line and headers. */
    public void replyRaw(byte[] reply) {
        client.send(reply);
        client.finish();
    }
}
