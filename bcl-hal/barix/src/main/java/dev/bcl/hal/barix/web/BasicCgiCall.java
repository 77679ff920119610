package dev.bcl.hal.barix.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpExchange;
import dev.bcl.hal.io.http.Response;
import dev.bcl.runtime.outside.Endpoint;

/**
 * A request to {@code basic.cgi}. The program answers with text in {@code _CGI_$}, with {@code *} and a file name
 * there, or with what it writes to handle -1.
 */
final class BasicCgiCall implements CgiGateway.Call {
    private final HttpExchange exchange;
    private final PageServer pages;

    BasicCgiCall(HttpExchange exchange, PageServer pages) {
        this.exchange = exchange;
        this.pages = pages;
        if (text().indexOf(0) >= 0) {
            throw new HttpError(400, "_CGI_$ cannot hold a zero byte");
        }
    }

    /** Unconfirmed: the program gets the query as it was sent, escapes and all, and a posted form in the same way. */
    @Override
    public String text() {
        return exchange.request().form();
    }

    @Override
    public boolean inPage() {
        return false;
    }

    @Override
    public Endpoint client() {
        return exchange.request().client();
    }

    @Override
    public boolean waiting() {
        return exchange.isOpen();
    }

    @Override
    public void answered(byte[] written, String reply) {
        if (written.length == 0 && reply.startsWith("*") && reply.length() > 1) {
            pages.attempt(
                    exchange, () -> pages.serve(exchange, reply.substring(1).strip()));
            return;
        }
        String text = new String(written, ISO_8859_1) + (reply.startsWith("*") ? "" : reply);
        byte[] bytes = text.getBytes(ISO_8859_1);
        if (written.length > 0 && text.startsWith("HTTP/")) {
            exchange.replyRaw(bytes);
        } else {
            exchange.reply(new Response(200, "text/html", bytes));
        }
    }

    @Override
    public void refused(CgiGateway.Refusal refusal, String why) {
        exchange.reply(response(refusal, why));
    }

    static Response response(CgiGateway.Refusal refusal, String why) {
        int status = switch (refusal) {
            case UNHANDLED -> 404;
            case TOO_LONG -> 414;
            case STOPPED -> 503;
            case TIMED_OUT -> 504;
        };
        return Response.text(status, why);
    }
}
