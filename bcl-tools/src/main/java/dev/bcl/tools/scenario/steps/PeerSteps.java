package dev.bcl.tools.scenario.steps;

import dev.bcl.base.text.Spelling;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.tools.scenario.testbed.Step;
import dev.bcl.tools.scenario.testbed.Testbed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** The steps of scripted peers. */
final class PeerSteps {
    static final List<StepKind<Step>> KINDS = List.of(
            new StepKind<>(
                    "send",
                    "Peers send text or hex data to the device.",
                    List.of(),
                    false,
                    StepKind.mapOf(StepKind.BYTES),
                    PeerSteps::send),
            new StepKind<>(
                    "expect-data",
                    "Peers have received this data since their last match.",
                    List.of(StepText.WITHIN),
                    true,
                    StepKind.mapOf(StepKind.BYTES),
                    PeerSteps::expectData),
            new StepKind<>(
                    "expect-no-data",
                    "A peer has received nothing since its last match.",
                    List.of(StepText.FOR),
                    true,
                    StepKind.SCALAR,
                    PeerSteps::expectNoData),
            new StepKind<>(
                    "connect",
                    "A TCP client connects to the device.",
                    List.of(),
                    false,
                    StepKind.SCALAR,
                    text -> act(text, ScriptedPeer::connect)),
            new StepKind<>(
                    "disconnect",
                    "A TCP peer closes its connection.",
                    List.of(),
                    false,
                    StepKind.SCALAR,
                    text -> act(text, ScriptedPeer::disconnect)),
            new StepKind<>(
                    "expect-connected",
                    "The device has a peer's connection or serial port open.",
                    List.of(StepText.WITHIN),
                    true,
                    StepKind.SCALAR,
                    text -> expectConnected(text, true)),
            new StepKind<>(
                    "expect-disconnected",
                    "The device does not have a peer's connection or serial port open.",
                    List.of(StepText.WITHIN),
                    true,
                    StepKind.SCALAR,
                    text -> expectConnected(text, false)));

    /** What a step does with one of its peers. */
    private interface WithData {
        void run(Testbed testbed, String name, ScriptedPeer peer, byte[] data);
    }

    private PeerSteps() {}

    private static ScriptedPeer peer(StepText text, Testbed testbed, Node name) {
        ScriptedPeer peer = testbed.peers().get(text.file().text(name));
        if (peer == null) {
            throw text.wrong(
                    name,
                    "there is no peer '" + text.file().text(name) + "' under 'peers'"
                            + Spelling.suggest(
                                    text.file().text(name), testbed.peers().keySet()));
        }
        return peer;
    }

    private static Step withData(StepText text, WithData action) {
        List<NodeTuple> entries = text.entries();
        return testbed -> {
            List<Runnable> actions = new ArrayList<>();
            for (NodeTuple entry : entries) {
                ScriptedPeer peer = peer(text, testbed, entry.getKeyNode());
                byte[] data = StepText.bytes(text.file(), entry.getValueNode());
                if (data.length == 0) {
                    throw text.wrong(entry.getValueNode(), "the data is empty");
                }
                actions.add(() -> action.run(testbed, text.file().text(entry.getKeyNode()), peer, data));
            }
            return () -> actions.forEach(Runnable::run);
        };
    }

    private static Step send(StepText text) {
        return withData(text, (testbed, name, peer, data) -> attempt(name + " cannot send", () -> peer.send(data)));
    }

    private static Step expectData(StepText text) {
        long within = text.span(StepText.WITHIN);
        return withData(text, (testbed, name, peer, data) -> {
            if (!testbed.runUntil(() -> peer.takeThrough(data), within)) {
                throw new StepFailure("expected " + name + " to receive " + StepText.show(data)
                        + StepText.within(within) + ", but it has received " + StepText.show(peer.peek()));
            }
        });
    }

    private static Step expectNoData(StepText text) {
        String name = text.text();
        long span = text.span(StepText.FOR);
        return testbed -> {
            ScriptedPeer peer = peer(text, testbed, text.value());
            return () -> {
                if (testbed.runUntil(() -> peer.peek().length > 0, span)) {
                    throw new StepFailure("expected " + name + " to receive nothing, but it has received "
                            + StepText.show(peer.peek()));
                }
            };
        };
    }

    private static Step act(StepText text, Consumer<ScriptedPeer> action) {
        String name = text.text();
        return testbed -> {
            ScriptedPeer peer = peer(text, testbed, text.value());
            return () -> attempt(name + " cannot " + text.file().text(text.at()), () -> action.accept(peer));
        };
    }

    private static Step expectConnected(StepText text, boolean wanted) {
        String name = text.text();
        long within = text.span(StepText.WITHIN);
        return testbed -> {
            ScriptedPeer peer = peer(text, testbed, text.value());
            return () -> {
                if (!testbed.runUntil(() -> peer.isConnected() == wanted, within)) {
                    throw new StepFailure("expected " + name + " to be " + (wanted ? "" : "dis") + "connected"
                            + StepText.within(within) + ", but it is " + (wanted ? "not" : "connected"));
                }
            };
        };
    }

    private static void attempt(String failing, Runnable action) {
        try {
            action.run();
        } catch (IllegalStateException e) {
            throw new StepFailure(failing + ": " + e.getMessage());
        }
    }
}
