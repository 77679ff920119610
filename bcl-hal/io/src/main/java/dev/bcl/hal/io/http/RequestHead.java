package dev.bcl.hal.io.http;

import dev.bcl.runtime.outside.Endpoint;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The request line and headers of a request, as they arrive. Each method throws an {@link HttpError} for a fault. */
final class RequestHead {
    private static final int MAX_LINE_LENGTH = 8 << 10;
    private static final int MAX_BYTES = 16 << 10;
    private static final Pattern REQUEST_LINE = Pattern.compile("([A-Z]+) +([^\\x00-\\x20\\x7F]+) +HTTP/1\\.[01]");
    private static final Pattern HEADER_NAME = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");
    private static final Pattern ABSOLUTE = Pattern.compile("(?i)^http://[^/?]*/?");

    final Map<String, String> headers = new HashMap<>();
    private final StringBuilder line = new StringBuilder();
    private int size;
    private String method = "";
    private String path = "";
    private String query = "";

    /** Takes bytes up to the empty line, and says whether that has come. */
    boolean read(ByteBuffer input) {
        while (input.hasRemaining()) {
            char c = (char) (input.get() & 0xFF);
            if (++size > MAX_BYTES || line.length() > MAX_LINE_LENGTH) {
                throw method.isEmpty()
                        ? new HttpError(414, "the request line is longer than " + MAX_LINE_LENGTH + " bytes")
                        : new HttpError(
                                431,
                                "the headers are longer than " + MAX_BYTES + " bytes, or one is longer than "
                                        + MAX_LINE_LENGTH);
            }
            if (c == '\n') {
                if (endLine()) {
                    return true;
                }
            } else if (c < ' ' && c != '\r' && c != '\t') {
                throw new HttpError(400, "this is not an HTTP request");
            } else {
                line.append(c);
            }
        }
        return false;
    }

    private boolean endLine() {
        String text = line.toString().stripTrailing();
        line.setLength(0);
        if (text.isEmpty()) {
            return !method.isEmpty();
        }
        if (method.isEmpty()) {
            requestLine(text);
        } else {
            header(text);
        }
        return false;
    }

    private void requestLine(String text) {
        Matcher parts = REQUEST_LINE.matcher(text);
        if (!parts.matches()) {
            throw new HttpError(400, "a request starts with a line such as GET / HTTP/1.1");
        }
        method = parts.group(1);
        String target = ABSOLUTE.matcher(parts.group(2)).replaceFirst("/");
        int mark = target.indexOf('?');
        query = mark < 0 ? "" : target.substring(mark + 1);
        path = Request.decode((mark < 0 ? target : target.substring(0, mark)).replace("+", "%2B"));
        if (!path.startsWith("/")
                || (path + "/").contains("/../")
                || path.chars().anyMatch(c -> c < ' ' || c == '\\')) {
            throw new HttpError(400, "a path starts with a slash, and has no '..', backslash or control character");
        }
    }

    private void header(String text) {
        int colon = text.indexOf(':');
        if (colon < 0 || !HEADER_NAME.matcher(text.substring(0, colon)).matches()) {
            throw new HttpError(400, "a header has a name, a colon and a value");
        }
        headers.merge(
                text.substring(0, colon).toLowerCase(Locale.ROOT),
                text.substring(colon + 1).strip(),
                (first, second) -> first + ", " + second);
    }

    /** The length of the body that follows. */
    int bodyLength(int maxBytes) {
        if (!List.of("GET", "HEAD", "POST").contains(method)) {
            throw new HttpError(405, "this server takes GET, HEAD and POST");
        }
        if (headers.containsKey("transfer-encoding")) {
            throw new HttpError(411, "send the body with a Content-Length");
        }
        String length = headers.getOrDefault("content-length", "0");
        if (!length.matches("\\d+")) {
            throw new HttpError(400, "the Content-Length is not a number");
        }
        if (length.length() > 18 || Long.parseLong(length) > maxBytes) {
            throw new HttpError(413, "the body is longer than " + maxBytes + " bytes");
        }
        return Integer.parseInt(length);
    }

    Request request(String body, Endpoint client) {
        return new Request(method, path, query, Map.copyOf(headers), body, client);
    }
}
