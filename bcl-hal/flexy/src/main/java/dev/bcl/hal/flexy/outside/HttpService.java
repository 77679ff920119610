package dev.bcl.hal.flexy.outside;

import dev.bcl.runtime.ewon.values.Errors;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
     * @param maxBytes the maximum length of the response's body
     */
    record Request(
            String method,
            boolean secure,
            RemoteServer server,
            String target,
            List<Field> headers,
            String body,
            Optional<Form> form,
            boolean proxy,
            int maxBytes) {
        private static final Pattern URL = Pattern.compile("(?:(https?)://)?([^/?]*+)(.*)", Pattern.CASE_INSENSITIVE);

        /** The approximate size of what is sent. */
        public long bytes() {
            long bytes = (long) target.length() + body.length() + bytes(headers);
            return bytes
                    + form.map(parts -> bytes(parts.fields()) + Attachment.bytes(parts.files()))
                            .orElse(0L);
        }

        private static long bytes(List<Field> fields) {
            return fields.stream()
                    .mapToLong(field -> field.name().length() + field.value().length())
                    .sum();
        }

        /** A request for a URL, which may hold a login. Raises an error if the URL is malformed. */
        public static Request to(
                String method,
                String url,
                List<Field> headers,
                String body,
                Optional<Form> form,
                boolean proxy,
                int maxBytes) {
            Matcher parts = URL.matcher(url.trim().replace("\u0085", "%85"));
            if (!parts.matches() || url.indexOf(0) >= 0) {
                throw Errors.invalid("a URL cannot hold a line break");
            }
            boolean secure = "https".equalsIgnoreCase(parts.group(1));
            return new Request(
                    method,
                    secure,
                    RemoteServer.parse(parts.group(2), secure ? 443 : 80),
                    (parts.group(3).startsWith("/") ? "" : "/") + parts.group(3),
                    headers,
                    body,
                    form,
                    proxy,
                    maxBytes);
        }

        /** The host, with the port unless that is the default one. */
        public String authority() {
            return server.port() == (secure ? 443 : 80) ? server.host() : server.toString();
        }

        /** The URL without the user and password. */
        public String url() {
            return (secure ? "https://" : "http://") + authority() + target;
        }
    }

    /** One of the {@link Outcomes}, which is success for any answer of the server, and that answer. */
    record Response(int outcome, int status, List<Field> headers, String body) {
        public static Response failure(int outcome) {
            return new Response(outcome, 0, List.of(), "");
        }

        /** The outcome of an action that needs a 2xx status, such as GETHTTP. */
        public int verdict() {
            return outcome != Outcomes.DONE || status / 100 == 2
                    ? outcome
                    : status == 401 || status == 407 ? Outcomes.NOT_AUTHORIZED : Outcomes.FAILED;
        }
    }

    CompletableFuture<Response> send(Request request);
}
