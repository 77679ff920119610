package dev.bcl.tools.panel;

import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of the page. They are resources beside this class. */
public final class PanelPage {
    /** Their paths on the class path, which a packaged jar must hold. */
    public static final List<String> RESOURCES = Stream.of(
                    "index.html",
                    "icon.svg",
                    "layout.css",
                    "front.css",
                    "debug.css",
                    "app.js",
                    "api.js",
                    "dom.js",
                    "devices.js",
                    "front.js",
                    "plot.js",
                    "source.js",
                    "syntax.js",
                    "inspector.js",
                    "console.js",
                    "serial.js",
                    "scenario.js")
            .map(name -> "dev/bcl/tools/panel/" + name)
            .toList();

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private PanelPage() {}

    static Response file(String path) {
        String name = path.equals("/") ? "/index.html" : path;
        String resource = "dev/bcl/tools/panel" + name;
        try (InputStream in =
                RESOURCES.contains(resource) ? PanelPage.class.getClassLoader().getResourceAsStream(resource) : null) {
            if (in == null) {
                throw new HttpError(404, "the panel has no " + path);
            }
            return new Response(
                    200, TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8", in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
