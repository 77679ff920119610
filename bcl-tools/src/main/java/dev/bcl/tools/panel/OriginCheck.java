package dev.bcl.tools.panel;

import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.Request;
import dev.bcl.runtime.outside.Ipv4;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Keeps other sites out: their pages run in the user's browser, which can reach the panel and knows its password. */
final class OriginCheck {
    private final boolean exposed;
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** A check that accepts some host names besides {@code localhost} and addresses. */
    OriginCheck(boolean exposed, List<String> names) {
        this.exposed = exposed;
        this.names.add("localhost");
        this.names.addAll(names);
    }

    /** Throws an {@link HttpError} for a request that must not pass. */
    void check(Request request) {
        String host = request.header("host").orElse("");
        String name = host.replaceFirst(":\\d{1,5}$", "");
        // Any site can point a name of its own at this address, and so pass for the same origin.
        if (!names.contains(name)
                && Ipv4.parse(name)
                        .filter(address -> exposed || address.isLoopback())
                        .isEmpty()) {
            throw new HttpError(
                    403, "call the panel by its address or as localhost, or allow this name with --panel-host");
        }
        boolean ownOrigin = request.header("origin")
                .map(origin -> origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host))
                .orElse(true);
        boolean ownSite = List.of("same-origin", "none")
                .contains(request.header("sec-fetch-site").orElse("none"));
        boolean followsLink = request.path().equals("/")
                && request.header("sec-fetch-dest").orElse("").equals("document");
        if (!ownOrigin || !(ownSite || followsLink)) {
            throw new HttpError(403, "the panel takes no requests from the pages of other sites");
        }
    }
}
