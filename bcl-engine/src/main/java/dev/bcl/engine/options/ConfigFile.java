package dev.bcl.engine.options;

import dev.bcl.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** Options in YAML. One that repeats takes a list, or a mapping in place of each {@code a=b}. */
public final class ConfigFile {
    private ConfigFile() {}

    /** The settings in the file that a {@code config} setting names. */
    public static List<Setting> read(Setting config) {
        YamlFile file = new YamlFile(RunOptions.resolve(config, config.value()));
        List<Setting> settings = new ArrayList<>();
        for (NodeTuple entry : file.entries()) {
            if (file.text(entry.getKeyNode()).equals(Option.CONFIG.key())) {
                throw file.wrong(entry.getKeyNode(), "a config file cannot name another");
            }
            settings.addAll(settings(file, entry, List.of()));
        }
        return settings;
    }

    /**
     * The settings for one key.
     *
     * @param otherKeys what else the file may have, for suggesting the nearest
     */
    public static List<Setting> settings(YamlFile file, NodeTuple entry, List<String> otherKeys) {
        String key = file.text(entry.getKeyNode());
        Option option = Option.named(key).orElse(null);
        if (option == null) {
            List<String> keys = new ArrayList<>(otherKeys);
            Stream.of(Option.values()).map(Option::key).forEach(keys::add);
            throw file.wrong(entry.getKeyNode(), "unknown key '" + key + "'" + Spelling.suggest(key, keys));
        }
        List<Setting> settings = new ArrayList<>();
        for (Node item : option.repeats() ? file.items(entry.getValueNode()) : List.of(entry.getValueNode())) {
            if (item instanceof MappingNode && option.value().contains("=")) {
                for (NodeTuple pair : file.entries(item)) {
                    settings.add(setting(
                            file,
                            option,
                            pair.getKeyNode(),
                            file.text(pair.getKeyNode()) + "=" + file.text(pair.getValueNode())));
                }
            } else {
                settings.add(setting(file, option, item, file.text(item)));
            }
        }
        return settings;
    }

    private static Setting setting(YamlFile file, Option option, Node at, String value) {
        return new Setting(option, value, file.place(at) + ": " + option.key(), file.folder());
    }
}
