package dev.bcl.hal.io.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.runtime.outside.Ipv4;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides who may use a web server. */
public final class HttpAuthenticator {
    /** Checks the user name and password of basic authentication, each with one character for each byte. */
    public interface Accounts {
        boolean admit(String user, String password);
    }

    private final String realm;
    private final @Nullable Accounts accounts;

    private HttpAuthenticator(String realm, @Nullable Accounts accounts) {
        this.realm = realm;
        this.accounts = accounts;
    }

    /**
     * Asks for the password of {@code --password}, with any user name, if one is given.
     *
     * @throws IllegalArgumentException if the server listens beyond loopback and has no password
     */
    public static HttpAuthenticator of(ServerContext context, String realm) {
        Access access = context.access();
        if (access.password().isPresent()) {
            return of(realm, (user, password) -> access.admits(password.getBytes(ISO_8859_1)));
        }
        if (access.exposed()) {
            throw new IllegalArgumentException(
                    "HTTP on an address other than loopback needs a password; give --password or set BCL_PASSWORD, or leave out --bind");
        }
        return new HttpAuthenticator(realm, null);
    }

    /** Asks for one of the device's own accounts. */
    public static HttpAuthenticator of(String realm, Accounts accounts) {
        return new HttpAuthenticator(realm, accounts);
    }

    /** The reply to a request that must not pass. */
    Optional<Response> refusal(Map<String, String> headers) {
        if (accounts == null) {
            return isLocalName(headers.getOrDefault("host", ""))
                    ? Optional.empty()
                    : Optional.of(
                            Response.text(403, "without --password, call this server by its address or as localhost"));
        }
        String login = login(headers.getOrDefault("authorization", ""));
        int colon = login.indexOf(':');
        return colon >= 0 && accounts.admit(login.substring(0, colon), login.substring(colon + 1))
                ? Optional.empty()
                : Optional.of(Response.text(401, "this server needs a password")
                        .with("WWW-Authenticate", "Basic realm=\"" + realm + "\", charset=\"UTF-8\""));
    }

    /**
     * Guards against DNS rebinding: any site can point its own name at loopback, and its pages could then read ours.
     * Such a name has dots.
     */
    private static boolean isLocalName(String host) {
        String name = host.replaceFirst(":\\d*$", "").toLowerCase(Locale.ROOT);
        return !name.contains(".")
                || name.endsWith(".localhost")
                || Ipv4.parse(name).isPresent();
    }

    /** The {@code user:password} in the value of an Authorization header; empty if it has none. */
    public static String login(String authorization) {
        try {
            return authorization.regionMatches(true, 0, "Basic ", 0, 6)
                    ? new String(
                            Base64.getDecoder()
                                    .decode(authorization.substring(6).strip()),
                            ISO_8859_1)
                    : "";
        } catch (IllegalArgumentException e) {
            return "";
        }
    }
}
