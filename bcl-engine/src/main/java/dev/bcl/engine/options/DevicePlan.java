package dev.bcl.engine.options;

import dev.bcl.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A device that a config file or scenario asks for.
 *
 * @param name empty if it runs alone
 * @param origin how a message names the place where its program is given
 */
public record DevicePlan(String name, Path program, String origin, List<Setting> settings) {
    /**
     * The devices with the settings that are given for all of them, before their own. Among several, a point in such a
     * setting starts with its device's name.
     */
    public static List<DevicePlan> withCommon(List<DevicePlan> devices, List<Setting> common) {
        List<String> names = devices.stream().map(DevicePlan::name).toList();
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

    private Optional<Setting> adopt(Setting setting, List<String> names) {
        Option option = setting.option();
        if (name.isEmpty() || (option != Option.SET && option != Option.SHOW && option != Option.STATE)) {
            return Optional.of(setting);
        }
        if (option == Option.STATE) {
            return Optional.of(setting.withValue(setting.value() + "/" + name));
        }
        String owner = setting.value().substring(0, Math.max(0, setting.value().indexOf('.')));
        if (!names.contains(owner)) {
            throw setting.wrong("a point starts with its device's name: " + String.join(", ", names)
                    + Spelling.suggest(owner, names));
        }
        return owner.equals(name)
                ? Optional.of(setting.withValue(setting.value().substring(owner.length() + 1)))
                : Optional.empty();
    }
}
