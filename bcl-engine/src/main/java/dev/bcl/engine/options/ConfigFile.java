package dev.bcl.engine.options;

import dev.bcl.base.text.Spelling;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.options.YamlFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/**
 * Options in YAML, with a {@code program} or several {@code devices}. An option that repeats takes a list, or a mapping
 * in place of each {@code a=b}.
 */
public final class ConfigFile {
    private static final String PROGRAM = "program";
    private static final String DEVICES = "devices";

    /** Reads the keys that are no options, such as the steps of a scenario. */
    public interface Keys {
        /** Whether it takes an entry that stands at the top, or in the device of a name; it may add settings there. */
        boolean take(String device, NodeTuple entry, List<Setting> settings);
    }

    private final YamlFile file;
    private final OptionLookup lookup;
    private final List<String> otherKeys;
    private final Keys others;
    private final Set<String> names = new HashSet<>();
    private final List<Setting> settings = new ArrayList<>();
    private final List<DevicePlan> devices = new ArrayList<>();

    /** The file that a {@code config} setting names. */
    public static ConfigFile read(Setting config, OptionLookup lookup) {
        return new ConfigFile(
                new YamlFile(config.resolve(config.value())), lookup, List.of(), (device, entry, settings) -> false);
    }

    /** Reads a file that may have other keys too. */
    public ConfigFile(YamlFile file, OptionLookup lookup, List<String> otherKeys, Keys others) {
        this.lookup = lookup;
        this.file = file;
        this.otherKeys = otherKeys;
        this.others = others;
        for (NodeTuple entry : file.entries()) {
            String key = file.text(entry.getKeyNode());
            if ((key.equals(PROGRAM) || key.equals(DEVICES)) && !devices.isEmpty()) {
                throw file.wrong(entry.getKeyNode(), "give either one program or several devices");
            }
            if (key.equals(PROGRAM)) {
                devices.add(plan("", entry.getValueNode(), List.of()));
            } else if (key.equals(DEVICES)) {
                file.entries(entry.getValueNode()).forEach(this::device);
                if (devices.isEmpty()) {
                    throw file.wrong(entry.getKeyNode(), "name at least one device");
                }
            } else {
                add("", entry, settings);
            }
        }
    }

    /** The options at the top of the file. */
    public List<Setting> settings() {
        return List.copyOf(settings);
    }

    /** Each with only its own options. */
    public List<DevicePlan> devices() {
        return List.copyOf(devices);
    }

    private void device(NodeTuple device) {
        String name = file.text(device.getKeyNode());
        if (!name.matches("[A-Za-z0-9][\\w-]*")) {
            throw file.wrong(device.getKeyNode(), "a device's name has only letters, digits, hyphens and underscores");
        }
        List<Setting> own = new ArrayList<>();
        Node program = null;
        int copies = 0;
        for (NodeTuple entry : file.entries(device.getValueNode())) {
            String key = file.text(entry.getKeyNode());
            if (key.equals(PROGRAM)) {
                program = entry.getValueNode();
            } else if (key.equals(Copies.KEY)) {
                copies = Copies.count(file, entry.getValueNode());
            } else if (key.equals(Option.CLOCK.key()) || key.equals(Option.FOR.key())) {
                throw file.wrong(entry.getKeyNode(), "'" + key + "' is the same for all devices; put it at the top");
            } else {
                add(name, entry, own);
            }
        }
        if (program == null) {
            throw file.wrong(device.getKeyNode(), "the device " + name + " needs a program");
        }
        DevicePlan plan = plan(name, program, own);
        for (DevicePlan each : copies == 0 ? List.of(plan) : Copies.of(plan, copies)) {
            // Names that differ only in case would share a state folder on some file systems.
            if (!names.add(each.name().toLowerCase(Locale.ROOT))) {
                throw file.wrong(device.getKeyNode(), "two devices are called " + each.name());
            }
            if (names.size() > Copies.MAX_COPIES) {
                throw file.wrong(device.getKeyNode(), "there are more devices than the limit of " + Copies.MAX_COPIES);
            }
            devices.add(each);
        }
    }

    private DevicePlan plan(String name, Node program, List<Setting> own) {
        Setting path = new Setting(Option.CONFIG, file.text(program), file.origin(program), file.folder());
        return new DevicePlan(name, path.resolve(path.value()).normalize(), path.origin(), own);
    }

    private void add(String device, NodeTuple entry, List<Setting> into) {
        if (others.take(device, entry, into)) {
            return;
        }
        String key = file.text(entry.getKeyNode());
        OptionSpec option = lookup.named(key).orElse(null);
        if (option == null || option == Option.CONFIG) {
            List<String> keys = new ArrayList<>(List.of(PROGRAM, DEVICES));
            keys.addAll(otherKeys);
            keys.addAll(device.isEmpty() ? List.of() : List.of(Copies.KEY));
            TargetIndex.options().forEach(known -> keys.add(known.key()));
            throw file.wrong(
                    entry.getKeyNode(),
                    option != null
                            ? "one config file cannot name another"
                            : "unknown key '" + key + "'" + Spelling.suggest(key, keys));
        }
        for (Node item : option.is(Trait.REPEATS) ? file.items(entry.getValueNode()) : List.of(entry.getValueNode())) {
            if (item instanceof MappingNode && option.value().contains("=")) {
                for (NodeTuple pair : file.entries(item)) {
                    addPair(option, pair, into);
                }
            } else {
                into.add(file.setting(option, item, file.text(item)));
            }
        }
    }

    private void addPair(OptionSpec option, NodeTuple pair, List<Setting> into) {
        String key = file.text(pair.getKeyNode());
        Node value = pair.getValueNode();
        if (!option.value().contains("{")) {
            into.add(file.setting(option, pair.getKeyNode(), key + "=" + file.text(value)));
            return;
        }
        for (Node fields : file.items(value)) {
            into.add(file.setting(
                    option,
                    value instanceof MappingNode ? pair.getKeyNode() : fields,
                    key + "=" + Fields.write(file, fields)));
        }
    }
}
