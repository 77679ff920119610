package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bcl.engine.run.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A run with a panel in this process, and a client of its JSON interface. */
final class PanelRun implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("the panel is at http://127.0.0.1:(\\d+)/");

    /** A reply to a request. */
    record Reply(int status, String head, String body) {}

    /** A parsed JSON value. */
    record Node(Object value) {
        /** Follows keys and indexes, as in {@code debugging/chain/0}. */
        Node at(String path) {
            Object found = value;
            for (String step : path.split("/", 0)) {
                found = found instanceof List<?> list
                        ? Integer.parseInt(step) < list.size() ? list.get(Integer.parseInt(step)) : null
                        : found instanceof Map<?, ?> map ? map.get(step) : null;
            }
            return new Node(found);
        }

        String text(String path) {
            return String.valueOf(at(path).value);
        }

        List<Node> items(String path) {
            return ((List<?>) at(path).value).stream().map(Node::new).toList();
        }

        static Node parse(String json) {
            return new Node(
                    new Load(LoadSettings.builder().setCodePointLimit(1 << 26).build()).loadFromString(json));
        }
    }

    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Thread thread;
    private String device = "";

    /** Runs a file on the simulated network, with its state beside it. */
    PanelRun(Path file, String... options) {
        List<String> words = new ArrayList<>(List.of(
                "run",
                file.toString(),
                "--network",
                "sim",
                "--state",
                file.resolveSibling("state").toString()));
        words.addAll(List.of(options));
        thread = new Thread(() -> Main.run(words, new Terminal(InputStream.nullInputStream(), out, err)));
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits until a value fits, and gives it. */
    static <T> T until(Supplier<T> value, Predicate<T> fits) {
        return await().pollInSameThread()
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(90))
                .until(value::get, fits);
    }

    int port() {
        until(() -> err.toString(UTF_8), text -> ADDRESS.matcher(text).find() || !thread.isAlive());
        Matcher address = ADDRESS.matcher(err.toString(UTF_8));
        assertThat(address.find()).as(err.toString(UTF_8)).isTrue();
        return Integer.parseInt(address.group(1));
    }

    PanelRun device(String name) {
        device = name;
        return this;
    }

    Reply request(String line, String body, String... headers) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            List<String> all = new ArrayList<>(List.of(headers));
            if (all.stream().noneMatch(header -> header.startsWith("Host:"))) {
                all.add("Host: 127.0.0.1:" + port());
            }
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + String.join("\r\n", all) + "\r\nContent-Length: " + body.length()
                                    + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            String[] reply = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fields are names and values in turn. */
    Reply post(String name, String... fields) {
        StringBuilder form = new StringBuilder("device=" + device);
        for (int i = 0; i < fields.length; i += 2) {
            form.append('&').append(fields[i]).append('=').append(URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return request("POST /api/" + name, form.toString());
    }

    Node call(String name, String... fields) {
        Reply reply = post(name, fields);
        assertThat(reply.status).as(reply.body).isEqualTo(200);
        return Node.parse(reply.body);
    }

    Node view(String... fields) {
        return call("state", fields).at("view");
    }

    Node awaitView(String path, String wanted) {
        return until(this::view, view -> view.text(path).equals(wanted));
    }

    String get(String point) {
        return view("point", point).text("values/" + point);
    }

    void awaitPoint(String point, String wanted) {
        until(() -> get(point), wanted::equals);
    }

    void set(String point, String value) {
        call("set", "point", point, "value", value);
    }

    /** The console, each line as in {@code print: hello}. */
    List<String> log() {
        return view().items("log/entries").stream()
                .map(line -> line.text("voice") + ": " + line.text("text"))
                .toList();
    }

    void awaitLog(String line) {
        until(this::log, log -> log.stream().anyMatch(each -> each.contains(line)));
    }

    /** Types a line that answers, and gives the answer. */
    String type(String line) {
        int before = log().size();
        call("type", "line", line);
        return until(this::log, log -> log.size() > before + 1).get(before + 1);
    }

    /** Waits until the program has stopped, and gives its call chain as in {@code GOSUB 100@7, the main program@3}. */
    String stop() {
        return awaitView("summary/state", "paused").items("debugging/chain").stream()
                .map(call -> call.text("routine") + "@" + call.text("place/line"))
                .collect(Collectors.joining(", "));
    }

    String step(String how) {
        call(how);
        return stop();
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
        assertThat(err.toString(UTF_8)).doesNotContain("\tat ", "internal error");
    }
}
