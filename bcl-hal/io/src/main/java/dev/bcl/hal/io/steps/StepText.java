package dev.bcl.hal.io.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Encodings;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.options.YamlFile;
import dev.bcl.runtime.points.PointException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/**
 * A step as it stands in the file.
 *
 * @param at its key
 * @param given what follows the key, if anything
 * @param modifiers the keys beside it, with their values
 */
public record StepText(YamlFile file, Node at, Optional<Node> given, Map<String, Node> modifiers) {
    /** The longest time for which the step waits for what it expects. */
    public static final String WITHIN = "within";

    /** The time for which what the step expects must hold. */
    public static final String FOR = "for";

    /** The device that the step is about, if there are several. */
    public static final String DEVICE = "device";

    public Node value() {
        return given.orElseThrow(() -> wrong(at, "'" + file.text(at) + "' needs a value"));
    }

    /** The value as one piece of text, which must not be empty. */
    public String text() {
        String text = file.text(value());
        if (text.isEmpty()) {
            throw wrong(at, "'" + file.text(at) + "' needs a value");
        }
        return text;
    }

    /** The keys and values of the value, of which there must be some. */
    public List<NodeTuple> entries() {
        List<NodeTuple> entries = file.entries(value());
        if (entries.isEmpty()) {
            throw wrong(at, "'" + file.text(at) + "' is empty");
        }
        return entries;
    }

    /** The nanoseconds of {@link #WITHIN} or {@link #FOR}; 0 without it. */
    public long span(String modifier) {
        Node node = modifiers.get(modifier);
        return node == null ? 0 : duration(node);
    }

    public long duration(Node node) {
        try {
            return Durations.parse(file.text(node));
        } catch (UsageException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw wrong(node, e.getMessage());
        }
    }

    /** The name in {@link #DEVICE}, or the empty one. */
    public String deviceName() {
        Node node = modifiers.get(DEVICE);
        return node == null ? "" : file.text(node);
    }

    /** Where the step names its device, or else its key. */
    public Node deviceNode() {
        return modifiers.getOrDefault(DEVICE, at);
    }

    /** How a message names the wait of a step: {@code " within 2.000s"}, or nothing for 0. */
    public static String within(long span) {
        return span == 0 ? "" : " within " + Durations.show(span);
    }

    /** Looks up a name, and reports an unknown point or device at a node. */
    public <T> T at(Node node, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (PointException e) {
            throw wrong(node, e.getMessage());
        }
    }

    public UsageException wrong(Node node, @Nullable String why) {
        return file.wrong(node, why);
    }

    /** A mapping whose keys must be among some. */
    public static Map<String, Node> fields(YamlFile file, Node node, List<String> known) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (NodeTuple entry : file.entries(node)) {
            String key = file.text(entry.getKeyNode());
            if (!known.contains(key)) {
                throw file.wrong(
                        entry.getKeyNode(),
                        "unknown key '" + key + "': here there can be " + String.join(", ", known)
                                + Spelling.suggest(key, known));
            }
            fields.put(key, entry.getValueNode());
        }
        return fields;
    }

    /** Latin-1 text, or {@code {hex: 01 03 ff}}. */
    public static byte[] bytes(YamlFile file, Node node) {
        if (node instanceof MappingNode) {
            Node hex = fields(file, node, List.of("hex")).getOrDefault("hex", node);
            try {
                return HexFormat.of().parseHex(file.text(hex).replaceAll("[\\s:,]|0x", ""));
            } catch (UsageException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                throw file.wrong(hex, "hex data has two of the digits 0-9 and a-f for each byte, as in 01 03 ff");
            }
        }
        String text = file.text(node);
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            int code = Encodings.deviceByte(text.charAt(i));
            if (code < 0) {
                throw file.wrong(node, "character " + (i + 1) + " is not Latin-1; give such bytes as {hex: ...}");
            }
            bytes[i] = (byte) code;
        }
        return bytes;
    }

    /** Bytes as a message shows them: as quoted text if they are that, else in hex. Only the latest are shown. */
    public static String show(byte[] bytes) {
        int from = Math.max(0, bytes.length - 120);
        String text = new String(bytes, from, bytes.length - from, ISO_8859_1);
        String shown = text.chars().allMatch(c -> (c >= ' ' && c <= '~') || c == '\r' || c == '\n' || c == '\t')
                ? '"'
                        + text.replace("\\", "\\\\")
                                .replace("\r", "\\r")
                                .replace("\n", "\\n")
                                .replace("\t", "\\t")
                        + '"'
                : "hex " + HexFormat.ofDelimiter(" ").formatHex(bytes, from, bytes.length);
        return bytes.length == 0 ? "nothing" : from > 0 ? "..." + shown : shown;
    }
}
