package dev.bcl.engine.index;

import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in targets and their options. The index lists them all, even if the host has excluded a family. */
public final class TargetIndex {
    /** Where the index of targets is. */
    public static final String INDEX = "META-INF/bcl/targets.tsv";

    private static final List<TargetSpec> ALL = read();

    private TargetIndex() {}

    private static List<TargetSpec> read() {
        List<TargetSpec> targets = new ArrayList<>();
        for (String[] row : IndexFile.read(INDEX)) {
            targets.add(TargetSpec.parse(row));
        }
        return List.copyOf(targets);
    }

    /** By name. */
    public static List<TargetSpec> all() {
        return ALL;
    }

    /** Loads each target whose family the host has not excluded. */
    public static List<Target> available() {
        return ALL.stream()
                .filter(TargetSpec::hasFamily)
                .map(TargetSpec::instantiate)
                .toList();
    }

    /** Every option: the shared ones, then those that targets declare. */
    public static List<OptionSpec> options() {
        Map<String, OptionSpec> declared = new LinkedHashMap<>();
        for (TargetSpec target : ALL) {
            for (FamilyOption option : target.familyOptions()) {
                declared.putIfAbsent(option.key(), option);
            }
        }
        List<OptionSpec> options = new ArrayList<>(List.of(Option.values()));
        options.addAll(declared.values());
        return options;
    }
}
