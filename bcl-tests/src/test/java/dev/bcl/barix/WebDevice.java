package dev.bcl.barix;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Peer;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A device on the virtual clock with a web server, and a browser on its simulated network. */
final class WebDevice implements AutoCloseable {
    static final String IDLE = "\n32000 GOTO 32000\n";

    final Device device;
    private final Peer browser = Peer.tcpClient(80);

    WebDevice(Device.Builder builder) {
        device = builder.virtualClock().option("serve", "http=80").peer(browser).build();
        run(200);
    }

    static Device.Builder device(String target, String source) {
        return Bcl.compiler()
                .target(target)
                .dialect("bcl")
                .compile("test.bas", source)
                .device();
    }

    void run(int millis) {
        device.runFor(Duration.ofMillis(millis));
    }

    /** The whole reply to a request. */
    String ask(String request) {
        browser.connect();
        browser.send(request);
        for (int i = 0; i < 4500 && browser.isConnected(); i++) {
            run(10);
        }
        return browser.takeText();
    }

    /** The status and the body, as in {@code 200 text}. */
    String get(String url) {
        String reply = ask("GET " + url + " HTTP/1.0\r\n\r\n");
        return reply.substring(9, 13)
                + reply.substring(reply.indexOf("\r\n\r\n") + 4).strip();
    }

    List<Object> points(String... names) {
        return Stream.of(names).map(device::get).toList();
    }

    @Override
    public void close() {
        device.close();
    }
}
