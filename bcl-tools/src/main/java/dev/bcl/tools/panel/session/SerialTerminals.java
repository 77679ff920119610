package dev.bcl.tools.panel.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.engine.peers.SerialPeer;
import dev.bcl.hal.io.options.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The far ends of the serial ports that the user has not wired to anything. */
final class SerialTerminals {
    /** The ports are known only once the device is built, so all that any target has get a terminal. */
    private static final int LAST_PORT = 4;

    private static final int PIECE = 256;
    private static final int KEPT_PIECES = 2000;

    /** Hears of the bytes that the device writes. */
    interface Listener {
        void received(int port, String bytes);
    }

    final Journal<View.Traffic> traffic;
    private final Map<Integer, ScriptedPeer> peers = new TreeMap<>();
    private final Map<String, String> wired = new HashMap<>();

    SerialTerminals(RunOptions options, int devices, Listener listener) {
        traffic = new Journal<>(KEPT_PIECES, devices);
        for (String wire : options.values(Option.SERIAL.key())) {
            wired.put(wire.substring(0, wire.indexOf('=')).strip(), wire.substring(wire.indexOf('=') + 1));
        }
        IntStream.rangeClosed(1, LAST_PORT)
                .filter(port -> !options.serial().containsKey(port))
                .forEach(port -> {
                    ScriptedPeer peer = new SerialPeer(port);
                    peers.put(port, peer);
                    peer.onReceive(() -> {
                        String bytes = new String(peer.take(), ISO_8859_1);
                        note(port, true, bytes);
                        listener.received(port, bytes);
                    });
                });
    }

    List<ScriptedPeer> peers() {
        return List.copyOf(peers.values());
    }

    List<View.Port> describe(List<Integer> ports) {
        return ports.stream()
                .map(port -> new View.Port(
                        port,
                        wired.getOrDefault(port.toString(), ""),
                        peers.containsKey(port) && peers.get(port).isConnected()))
                .toList();
    }

    void send(int port, String bytes) {
        ScriptedPeer peer = peers.get(port);
        if (peer == null) {
            throw new IllegalArgumentException("the panel is not wired to serial port " + port);
        }
        if (bytes.isEmpty() || bytes.chars().anyMatch(c -> c > 0xFF)) {
            throw new IllegalArgumentException("a serial line takes Latin-1 text; send other bytes as hex");
        }
        try {
            peer.send(bytes.getBytes(ISO_8859_1));
        } catch (IllegalStateException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        note(port, false, bytes);
    }

    private void note(int port, boolean fromDevice, String bytes) {
        for (int from = 0; from < bytes.length(); from += PIECE) {
            traffic.add(
                    new View.Traffic(port, fromDevice, bytes.substring(from, Math.min(bytes.length(), from + PIECE))));
        }
    }
}
