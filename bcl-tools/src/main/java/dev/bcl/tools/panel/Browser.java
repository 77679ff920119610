package dev.bcl.tools.panel;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Opens an address in the user's browser. */
final class Browser {
    private Browser() {}

    /** Says whether a program for that could be started. The variable BROWSER can name one. */
    static boolean open(String address) {
        String chosen = Objects.requireNonNullElse(System.getenv("BROWSER"), "");
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        List<String> command = !chosen.isBlank()
                ? List.of(chosen, address)
                : system.startsWith("windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                        : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
