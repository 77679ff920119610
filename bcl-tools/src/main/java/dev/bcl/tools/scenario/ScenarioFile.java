package dev.bcl.tools.scenario;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.options.ConfigFile;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.OptionLookup;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.Origin;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.options.YamlFile;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.tools.scenario.steps.Steps;
import dev.bcl.tools.scenario.testbed.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** A scenario as it is read, for one run. Every error in it is a {@link UsageException} with its line. */
final class ScenarioFile {
    /** A step with its place. */
    record Line(Origin place, StepKind<Step> kind, Step step) {}

    final List<DevicePlan> devices;
    final List<Line> steps = new ArrayList<>();
    final Map<String, ScriptedPeer> peers = new LinkedHashMap<>();

    private final YamlFile file;
    private final Map<String, List<ScriptedPeer>> peersOfDevice = new HashMap<>();
    private final Map<String, Map<String, byte[]>> inlineFiles = new HashMap<>();
    private final Map<String, Setting> inlineFileKeys = new HashMap<>();

    ScenarioFile(Path path) {
        file = new YamlFile(path);
        ConfigFile config =
                new ConfigFile(file, OptionLookup.ANY_TARGET, List.of("steps", "peers", "setup"), this::take);
        if (config.devices().isEmpty()) {
            throw Origin.inFile(path.toString(), 1).wrong("a scenario needs a 'program', or 'devices'");
        }
        if (steps.stream().noneMatch(line -> line.kind.checks())) {
            throw (steps.isEmpty() ? Origin.inFile(path.toString(), 1) : steps.get(0).place)
                    .wrong("the scenario checks nothing; add a step such as 'expect' or 'expect-output'");
        }
        List<Setting> common = new ArrayList<>(List.of(Setting.of(Option.CLOCK, "virtual")));
        common.addAll(config.settings());
        devices = DevicePlan.withCommon(config.devices(), common);
        devices.forEach(device -> device.settings().forEach(ScenarioFile::requireSimulation));
    }

    /** A peer at the top of a file with several devices belongs to the first. */
    List<ScriptedPeer> peersOf(DevicePlan device) {
        List<ScriptedPeer> own = new ArrayList<>(peersOfDevice.getOrDefault(device.name(), List.of()));
        if (!device.name().isEmpty() && device.name().equals(devices.get(0).name())) {
            own.addAll(peersOfDevice.getOrDefault("", List.of()));
        }
        return own;
    }

    /** The files that the scenario itself spells out for a device. */
    Optional<FileSource> filesOf(DevicePlan device) {
        return Optional.ofNullable(inlineFiles.getOrDefault(device.name(), inlineFiles.get("")))
                .map(FileSources::of);
    }

    /** The {@code files} key that spells those files out, which is not among the device's settings. */
    Optional<Setting> filesKeyOf(DevicePlan device) {
        return Optional.ofNullable(inlineFileKeys.getOrDefault(device.name(), inlineFileKeys.get("")));
    }

    private static void requireSimulation(Setting setting) {
        if ((setting.option() == Option.CLOCK && setting.value().equalsIgnoreCase("real"))
                || (setting.option() == Option.NETWORK && setting.value().equalsIgnoreCase("host"))) {
            throw setting.wrong("a scenario runs on the virtual clock and the simulated network");
        }
    }

    private boolean take(String device, NodeTuple entry, List<Setting> settings) {
        String key = file.text(entry.getKeyNode());
        Node value = entry.getValueNode();
        if (key.equals("steps") && device.isEmpty()) {
            boolean none =
                    value instanceof ScalarNode scalar && scalar.getValue().isEmpty();
            (none ? List.<Node>of() : file.items(value)).forEach(this::step);
        } else if (key.equals("peers")) {
            file.entries(value).forEach(peer -> peer(device, peer));
        } else if (key.equals("setup")) {
            file.entries(value).forEach(field -> setup(field, settings));
        } else if (key.equals(Option.FILES.key()) && value instanceof MappingNode) {
            inlineFileKeys.put(device, file.setting(Option.FILES, entry.getKeyNode(), ""));
            for (NodeTuple named : file.entries(value)) {
                inlineFiles
                        .computeIfAbsent(device, name -> new HashMap<>())
                        .put(file.text(named.getKeyNode()), StepText.bytes(file, named.getValueNode()));
            }
        } else {
            return false;
        }
        return true;
    }

    private void peer(String device, NodeTuple entry) {
        ScriptedPeer peer = new PeerReader(file).read(entry.getValueNode());
        if (peers.put(file.text(entry.getKeyNode()), peer) != null) {
            throw file.wrong(entry.getKeyNode(), "there is another peer of this name");
        }
        peersOfDevice.computeIfAbsent(device, name -> new ArrayList<>()).add(peer);
    }

    /** A field of SETUP by the name of its point, or hex data from an offset on. */
    private void setup(NodeTuple field, List<Setting> settings) {
        Node key = field.getKeyNode();
        if (!(field.getValueNode() instanceof MappingNode)) {
            settings.add(
                    file.setting(Option.SET, key, "setup." + file.text(key) + "=" + file.text(field.getValueNode())));
            return;
        }
        if (!file.text(key).matches("\\d{1,6}")) {
            throw file.wrong(key, "hex data starts at an offset, such as 512");
        }
        int offset = Integer.parseInt(file.text(key));
        for (byte b : StepText.bytes(file, field.getValueNode())) {
            settings.add(file.setting(Option.SET, key, "setup." + offset++ + "=" + (b & 0xFF)));
        }
    }

    private void step(Node node) {
        Map<Node, Optional<Node>> parts = new LinkedHashMap<>();
        if (node instanceof MappingNode) {
            file.entries(node).forEach(entry -> parts.put(entry.getKeyNode(), Optional.of(entry.getValueNode())));
        } else {
            parts.put(node, Optional.empty());
        }
        Node key = parts.keySet().stream()
                .filter(candidate -> kind(candidate).isPresent())
                .findFirst()
                .orElseThrow(() -> unknown(parts.keySet().stream().findFirst().orElse(node)));
        StepKind<Step> kind = kind(key).orElseThrow();
        Optional<Node> value = requireNonNull(parts.remove(key));
        Map<String, Node> modifiers = new HashMap<>();
        parts.forEach((other, given) -> {
            String word = file.text(other);
            if (!kind.modifiers().contains(word)) {
                String hint = kind(other).isPresent()
                        ? "; start each step with its own dash"
                        : Spelling.suggest(word, kind.modifiers());
                throw file.wrong(other, "'" + word + "' cannot stand beside '" + kind.key() + "'" + hint);
            }
            modifiers.put(word, given.orElseThrow());
        });
        steps.add(new Line(file.line(key), kind, kind.reader().apply(new StepText(file, key, value, modifiers))));
    }

    private Optional<StepKind<Step>> kind(Node key) {
        return Steps.named(file.text(key));
    }

    private UsageException unknown(Node key) {
        List<String> keys = Steps.all().stream().map(StepKind::key).toList();
        String suggestion = Spelling.suggest(file.text(key), keys);
        return file.wrong(
                key,
                "unknown step '" + file.text(key) + "'"
                        + (suggestion.isEmpty() ? ": there are " + String.join(", ", keys) : suggestion));
    }
}
