package dev.bcl.hal.flexy.servers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpExchange;
import dev.bcl.hal.io.http.Request;
import dev.bcl.hal.io.http.Response;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** A request of a user who has logged in. */
record UserRequest(HttpExchange exchange, String user, Set<Right> rights) {
    Request http() {
        return exchange.request();
    }

    void require(Right right) {
        if (!rights.contains(right)) {
            throw new HttpError(403, right.refusal());
        }
    }

    /**
     * Guards against cross-site request forgery: a browser sends the login along with whatever another site's page asks
     * for.
     */
    void requireOwnSite() {
        if (http().crossSite()) {
            throw new HttpError(403, http().path() + " does not take requests from the pages of other sites");
        }
    }

    /** The fields of the query and the form, by their names in any letter case. */
    Map<String, String> fields() {
        Map<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        http().fields().forEach(field -> fields.put(field.name(), field.value()));
        return fields;
    }

    void reply(Response response) {
        exchange.reply(response.with("X-Frame-Options", "SAMEORIGIN").with("X-Content-Type-Options", "nosniff"));
    }

    /** Replies once the BASIC task has made the response. A BASIC error gives {@code errorStatus}. */
    void reply(CompletableFuture<Response> coming, int errorStatus) {
        var unused = coming.whenComplete((response, thrown) -> {
            Throwable cause =
                    thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
            reply(cause == null ? response : Response.text(errorStatus, String.valueOf(cause.getMessage())));
        });
    }

    /** A response whose body is a device string. */
    static Response content(String type, String body) {
        return new Response(
                200, type.startsWith("text/") ? type + "; charset=" + charset(body) : type, body.getBytes(ISO_8859_1));
    }

    private static String charset(String body) {
        byte[] bytes = body.getBytes(ISO_8859_1);
        boolean unicode =
                new String(bytes, UTF_8).length() < bytes.length && new String(bytes, UTF_8).indexOf(0xFFFD) < 0;
        return unicode ? "utf-8" : "windows-1252";
    }
}
