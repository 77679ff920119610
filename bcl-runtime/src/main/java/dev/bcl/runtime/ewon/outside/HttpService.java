package dev.bcl.runtime.ewon.outside;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Makes HTTP requests. */
public interface HttpService {
    /** A header, or a text field of a form. */
    record Field(String name, String value) {}

    /** A multipart form. */
    record Form(List<Field> fields, List<Attachment> files) {}

    /**
     * A request. No header holds a line break.
     *
     * @param target the path with its query, as the script wrote it
     * @param form if present, the request is multipart and has no other body
     * @param proxy whether to go through the proxy that the device is set up with
     * @param mostBytes the longest body that the response may have
     */
    record Request(
            String method,
            boolean secure,
            Server server,
            String target,
            List<Field> headers,
            String body,
            Optional<Form> form,
            boolean proxy,
            int mostBytes) {
        /** Without the login. */
        public String url() {
            return (secure ? "https://" : "http://")
                    + (server.port() == (secure ? 443 : 80) ? server.host() : server.toString())
                    + target;
        }
    }

    /** One of the {@link Outcomes}, which is success for any answer of the server, and that answer. */
    record Response(int outcome, int status, List<Field> headers, String body) {
        public static Response failure(int outcome) {
            return new Response(outcome, 0, List.of(), "");
        }
    }

    CompletableFuture<Response> send(Request request);
}
