package dev.bcl.hal.flexy.outside;

import dev.bcl.runtime.ewon.values.Errors;

/** A server with its login; the user is empty if there is none. */
public record RemoteServer(String host, int port, String user, String password) {
    /** Reads {@code [user:password@]host[:port]}. */
    public static RemoteServer parse(String given, int defaultPort) {
        String text = given.trim();
        int at = text.lastIndexOf('@');
        String[] login = text.substring(0, Math.max(0, at)).split(":", 2);
        String[] place = text.substring(at + 1).split(":", 2);
        if (!place[0].matches("[\\w.-]+") || (place.length == 2 && !place[1].matches("\\d{1,5}"))) {
            throw Errors.invalid("a server is written [user:password@]host[:port], which the one at "
                    + Errors.quote(place[0]) + " is not");
        }
        int port = place.length == 2 ? Errors.within(Integer.parseInt(place[1]), 1, 0xFFFF, "a port") : defaultPort;
        return new RemoteServer(place[0], port, login[0], login.length == 2 ? login[1] : "");
    }

    /** Without the login. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
