package dev.bcl.engine.options;

import dev.bcl.base.text.Spelling;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Origin;
import dev.bcl.hal.io.options.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A device that a config file or scenario asks for.
 *
 * @param name empty if it runs alone
 * @param origin where its program is given
 */
public record DevicePlan(String name, Path program, Origin origin, List<Setting> settings) {

    private static final int MAX_NAMES_SHOWN = 10;

    /**
     * The devices with the settings that are given for all of them, before their own. Among several, a point in such a
     * setting starts with its device's name.
     */
    public static List<DevicePlan> withCommon(List<DevicePlan> devices, List<Setting> common) {
        Set<String> names = new LinkedHashSet<>();
        for (DevicePlan device : devices) {
            names.add(device.name);
        }
        List<DevicePlan> plans = new ArrayList<>();
        for (DevicePlan device : devices) {
            List<Setting> settings = new ArrayList<>();
            for (Setting setting : common) {
                device.adopt(setting, names).ifPresent(settings::add);
            }
            settings.addAll(device.settings);
            plans.add(new DevicePlan(device.name, device.program, device.origin, settings));
        }
        return plans;
    }

    private Optional<Setting> adopt(Setting setting, Set<String> names) {
        OptionSpec option = setting.option();
        if (name.isEmpty() || !(option.is(Trait.POINT) || option == Option.STATE)) {
            return Optional.of(setting);
        }
        if (option == Option.STATE) {
            return Optional.of(setting.withValue(setting.value() + "/" + name));
        }
        String owner = setting.value().substring(0, Math.max(0, setting.value().indexOf('.')));
        if (!names.contains(owner)) {
            throw setting.wrong("a point starts with its device's name: "
                    + names.stream().limit(MAX_NAMES_SHOWN).collect(Collectors.joining(", "))
                    + (names.size() > MAX_NAMES_SHOWN ? ", ..." : "") + Spelling.suggest(owner, names));
        }
        return owner.equals(name)
                ? Optional.of(setting.withValue(setting.value().substring(owner.length() + 1)))
                : Optional.empty();
    }
}
