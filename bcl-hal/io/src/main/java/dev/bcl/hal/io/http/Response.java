package dev.bcl.hal.io.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;

/** A whole reply. */
public final class Response {
    private final int status;
    private final byte[] body;
    private final Map<String, String> headers = new LinkedHashMap<>();

    public Response(int status, String contentType, byte[] body) {
        this.status = status;
        this.body = body;
        with("Content-Type", contentType);
        with("Cache-Control", "no-store");
    }

    /** A line of plain text. It is marked nosniff, so that no browser renders it as HTML, whatever input it quotes. */
    public static Response text(int status, String line) {
        return new Response(status, "text/plain; charset=utf-8", (line + "\n").getBytes(UTF_8))
                .with("X-Content-Type-Options", "nosniff");
    }

    /** Sets a header. A line break in its value becomes a blank. */
    public Response with(String name, String value) {
        headers.put(name, value.replaceAll("\\p{Cntrl}", " "));
        return this;
    }

    byte[] body() {
        return body;
    }

    /** The status line and headers. */
    byte[] head() {
        StringBuilder head = new StringBuilder("HTTP/1.1 " + status + " " + reason() + "\r\n");
        headers.forEach(
                (name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
        head.append("Content-Length: ").append(body.length).append("\r\n");
        return head.append("Connection: close\r\n\r\n").toString().getBytes(ISO_8859_1);
    }

    private String reason() {
        return switch (status) {
            case 200 -> "OK";
            case 302 -> "Found";
            case 303 -> "See Other";
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 408 -> "Request Timeout";
            case 411 -> "Length Required";
            case 413 -> "Content Too Large";
            case 414 -> "URI Too Long";
            case 415 -> "Unsupported Media Type";
            case 431 -> "Request Header Fields Too Large";
            case 500 -> "Internal Server Error";
            case 503 -> "Service Unavailable";
            case 504 -> "Gateway Timeout";
            default -> "";
        };
    }
}
