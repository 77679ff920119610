package dev.bcl.hal.io.options;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** A YAML file as nodes that know their lines. Scalars stay text, so {@code 0100} and {@code no} mean what they say. */
public final class YamlFile {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 50;

    private final String name;
    private final Path folder;
    private final @Nullable Node root;

    /** Reads a file in any of the encodings that a source file may have. Every error is a {@link UsageException}. */
    public YamlFile(Path path) {
        name = path.toString();
        folder = path.resolveSibling("");
        String text = read(path);
        LoadSettings settings = LoadSettings.builder().setLabel(name).build();
        try {
            refuseDeepNesting(new ParserImpl(settings, new StreamReader(settings, text)));
            root = new Composer(settings, new ParserImpl(settings, new StreamReader(settings, text)))
                    .getSingleNode()
                    .orElse(null);
        } catch (MarkedYamlEngineException e) {
            throw origin(e.getProblemMark()).wrong("not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw new UsageException(name + ": not valid YAML: " + e.getMessage());
        }
    }

    private String read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new UsageException(name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
            }
            String text = Encodings.decode(bytes);
            return text.endsWith("\032") ? text.substring(0, text.length() - 1) : text;
        } catch (NoSuchFileException e) {
            throw new UsageException(name + ": no such file");
        } catch (IOException e) {
            throw new UsageException(name + ": cannot be read: " + e.getMessage());
        }
    }

    /** The library builds nodes by recursion, and has no limit of its own. */
    private void refuseDeepNesting(Parser parser) {
        int depth = 0;
        while (parser.hasNext()) {
            Event event = parser.next();
            depth += switch (event.getEventId()) {
                case MappingStart, SequenceStart -> 1;
                case MappingEnd, SequenceEnd -> -1;
                default -> 0;
            };
            if (depth > MAX_DEPTH) {
                throw origin(event.getStartMark()).wrong("nested deeper than the limit of " + MAX_DEPTH);
            }
        }
    }

    /** What relative paths in the file start from. */
    public Path folder() {
        return folder;
    }

    /** The keys and values at the top; none in an empty file. */
    public List<NodeTuple> entries() {
        return root == null ? List.of() : entries(root);
    }

    /** The keys and values of a mapping, in which no key may stand twice. */
    public List<NodeTuple> entries(Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw wrong(node, "expected keys with values, as in 'key: value'");
        }
        Set<String> keys = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!keys.add(text(entry.getKeyNode()))) {
                throw wrong(entry.getKeyNode(), "'" + text(entry.getKeyNode()) + "' is given twice");
            }
        }
        return mapping.getValue();
    }

    /** The items of a list, or the node alone if it is none. */
    public List<Node> items(Node node) {
        return node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
    }

    public String text(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw wrong(node, "expected a single value");
        }
        return scalar.getValue();
    }

    /** The place of a node, which reads {@code file:line:column}. */
    public Origin origin(Node node) {
        return origin(node.getStartMark());
    }

    /** The line of a node, which reads {@code file:line}. */
    public Origin line(Node node) {
        return Origin.inFile(name, origin(node).line());
    }

    private Origin origin(Optional<Mark> mark) {
        if (mark.isEmpty()) {
            return new Origin(name, 0, "", false);
        }
        int line = mark.get().getLine() + 1;
        return new Origin(name + ":" + line + ":" + (mark.get().getColumn() + 1), line, "", false);
    }

    /** A use of an option at a place in this file. */
    public Setting setting(OptionSpec option, Node at, String value) {
        return new Setting(option, value, origin(at).withLabel(option.key()), folder);
    }

    public UsageException wrong(Node node, @Nullable String why) {
        return origin(node).wrong(why);
    }
}
