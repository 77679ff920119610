package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven by the WebDriver protocol. It can reach no host but loopback. */
final class Chromium implements AutoCloseable {
    static final String ENTER = "\uE007";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private final String session;

    /** Its profile, log and downloads go into a folder. */
    Chromium(Path folder) throws IOException {
        Path log = folder.resolve("chromedriver.log");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Matcher port = PanelRun.until(
                    () -> Pattern.compile("successfully on port (\\d+)\\.").matcher(contentOf(log)), Matcher::find);
            String address = "http://127.0.0.1:" + port.group(1) + "/session";
            session = address + "/"
                    + send("POST", address, """
                    {"capabilities": {"alwaysMatch": {"timeouts": {"implicit": 90000}, "goog:chromeOptions": {
                      "prefs": {"download.default_directory": %s},
                      "args": ["--headless=new", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1440,1000",
                               "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]}}}}
                    """.formatted(quoted(folder.toString())))
                            .text("value/sessionId");
        } catch (RuntimeException | AssertionError e) {
            driver.destroy();
            throw e;
        }
    }

    private static String contentOf(Path file) {
        return org.assertj.core.util.Files.contentOf(file.toFile(), UTF_8);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private PanelRun.Node send(String method, String address, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        assertThat(response.statusCode()).as(body + response.body()).isEqualTo(200);
        return PanelRun.Node.parse(response.body());
    }

    void open(String address) {
        send("POST", session + "/url", "{\"url\": " + quoted(address) + "}");
    }

    /** Waits for an element, and gives its address. */
    String find(String selector) {
        Map<?, ?> found = (Map<?, ?>)
                send("POST", session + "/element", "{\"using\": \"css selector\", \"value\": " + quoted(selector) + "}")
                        .at("value")
                        .value();
        return session + "/element/" + found.values().iterator().next();
    }

    void click(String selector) {
        send("POST", find(selector) + "/click", "{}");
    }

    void type(String selector, String keys) {
        send("POST", find(selector) + "/value", "{\"text\": " + quoted(keys) + "}");
    }

    String evaluate(String expression) {
        return send(
                        "POST",
                        session + "/execute/sync",
                        "{\"args\": [], \"script\": " + quoted("return " + expression) + "}")
                .text("value");
    }

    void awaitText(String selector, String part) {
        PanelRun.until(
                () -> evaluate("document.querySelector('" + selector + "')?.textContent"), text -> text.contains(part));
    }

    void resize(int width) {
        send("POST", session + "/goog/cdp/execute", """
                {"cmd": "Emulation.setDeviceMetricsOverride", "params": {"width": %d, "height": 800, "deviceScaleFactor": 1, "mobile": false}}
                """.formatted(width));
    }

    @Override
    public void close() {
        try {
            send("DELETE", session, "");
        } finally {
            driver.destroy();
        }
    }
}
