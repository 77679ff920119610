package dev.bcl.hal.io.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.outside.Endpoint;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A whole request. Its texts have one character for each byte, as device strings do.
 *
 * @param path decoded; it starts with a slash and has no {@code ..}, backslash or control character
 * @param query what follows the question mark, as it was sent
 * @param headers by their names in lower case
 */
public record Request(
        String method, String path, String query, Map<String, String> headers, String body, Endpoint client) {
    /** A field of a form. One without an equals sign has the empty value. */
    public record Field(String name, String value) {}

    public Optional<String> header(String lowerCaseName) {
        return Optional.ofNullable(headers.get(lowerCaseName));
    }

    /** The query and the body as one encoded form. */
    public String form() {
        return query.isEmpty() || body.isEmpty() ? query + body : query + "&" + body;
    }

    /** The fields of {@link #form}, in their order. Throws an {@link HttpError} if it is malformed. */
    public List<Field> fields() {
        if (header("content-type").orElse("").toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            throw new HttpError(415, "send the form as application/x-www-form-urlencoded");
        }
        List<Field> fields = new ArrayList<>();
        for (String pair : form().split("&", 0)) {
            int equals = pair.indexOf('=');
            if (equals >= 0) {
                fields.add(new Field(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))));
            } else if (!pair.isEmpty()) {
                fields.add(new Field(decode(pair), ""));
            }
        }
        return fields;
    }

    /** Whether a browser says that a page of another site has caused the request. */
    public boolean crossSite() {
        Optional<String> fetchSite = header("sec-fetch-site");
        if (fetchSite.isPresent()) {
            return !fetchSite.get().equals("same-origin") && !fetchSite.get().equals("none");
        }
        // Browsers send Sec-Fetch-Site only to loopback and over HTTPS.
        return header("origin")
                .or(() -> header("referer"))
                .filter(page -> !page.replaceFirst("(?s)^https?://([^/?#]*).*", "$1")
                        .equalsIgnoreCase(header("host").orElse("")))
                .isPresent();
    }

    static String decode(String text) {
        try {
            if (!text.contains("%+") && !text.contains("%-")) {
                return URLDecoder.decode(text, ISO_8859_1);
            }
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
        throw malformed();
    }

    private static HttpError malformed() {
        return new HttpError(400, "a % must be followed by two hexadecimal digits; write %25 for the sign itself");
    }
}
