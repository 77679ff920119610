package dev.bcl.tools.scenario;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.engine.peers.SerialPeer;
import dev.bcl.engine.peers.TcpPeer;
import dev.bcl.engine.peers.UdpPeer;
import dev.bcl.hal.io.options.YamlFile;
import dev.bcl.hal.io.steps.StepText;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads one entry under the {@code peers} of a scenario. */
final class PeerReader {
    private static final List<String> KINDS = List.of("serial", "tcp-server", "tcp-client", "udp");

    private final YamlFile file;

    PeerReader(YamlFile file) {
        this.file = file;
    }

    ScriptedPeer read(Node node) {
        Map<String, Node> fields = StepText.fields(
                file,
                node,
                Stream.concat(KINDS.stream(), Stream.of("to", "replies")).toList());
        List<String> kinds = KINDS.stream().filter(fields::containsKey).toList();
        if (kinds.size() != 1 || (fields.containsKey("to") && !fields.containsKey("udp"))) {
            throw file.wrong(node, "a peer has one of " + String.join(", ", KINDS) + ", and only udp has a 'to'");
        }
        Node where = requireNonNull(fields.get(kinds.get(0)));
        Node to = fields.get("to");
        ScriptedPeer peer = switch (kinds.get(0)) {
            case "serial" -> new SerialPeer(port(where, file.text(where)));
            case "tcp-server" -> TcpPeer.server(host(where), port(where));
            case "tcp-client" -> TcpPeer.client(port(where, file.text(where)));
            default -> new UdpPeer(host(where), port(where), to == null ? 0 : port(to, file.text(to)));
        };
        Node replies = fields.get("replies");
        for (Node reply : replies == null ? List.<Node>of() : file.items(replies)) {
            Map<String, Node> parts = StepText.fields(file, reply, List.of("when", "send"));
            byte[] request = parts.size() == 2 ? StepText.bytes(file, requireNonNull(parts.get("when"))) : new byte[0];
            if (request.length == 0) {
                throw file.wrong(reply, "a reply has a 'when' that is not empty, and a 'send'");
            }
            peer.reply(request, StepText.bytes(file, requireNonNull(parts.get("send"))));
        }
        return peer;
    }

    private String host(Node node) {
        int colon = file.text(node).lastIndexOf(':');
        if (colon < 1) {
            throw file.wrong(node, "write a host and a port, as in 192.168.0.9:5000");
        }
        return file.text(node).substring(0, colon);
    }

    private int port(Node node) {
        return port(node, file.text(node).substring(host(node).length() + 1));
    }

    private int port(Node node, String text) {
        if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > 0xFFFF) {
            throw file.wrong(node, "'" + text + "' is not a port number");
        }
        return Integer.parseInt(text);
    }
}
