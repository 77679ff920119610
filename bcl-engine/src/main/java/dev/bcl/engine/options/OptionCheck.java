package dev.bcl.engine.options;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Origin;
import dev.bcl.hal.io.options.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reports the options that have no effect on the chosen targets. A setting that several devices share is reported once,
 * and only if none of them has its option.
 */
public final class OptionCheck {
    /** One setting on one device. */
    private record Use(Setting setting, String device, TargetSpec target, String dialect) {}

    /** Both by the text of the setting's origin, which is the same on all devices that share the setting. */
    private final Set<String> effective = new HashSet<>();

    private final Map<String, List<Use>> ineffective = new LinkedHashMap<>();

    /** Adds a device with all its settings. Its name is empty if it runs alone. */
    public OptionCheck add(String device, TargetSpec target, String dialect, List<Setting> settings) {
        for (Setting setting : settings) {
            OptionSpec option = setting.option();
            if (!option.is(Trait.PER_TARGET) || setting.origin().implied()) {
                continue;
            }
            String origin = setting.origin().toString();
            if ((target.has(option) && fitsDialect(option, dialect)) || hostUses(option, target, settings)) {
                effective.add(origin);
            } else {
                ineffective
                        .computeIfAbsent(origin, key -> new ArrayList<>())
                        .add(new Use(setting, device, target, dialect));
            }
        }
        return this;
    }

    private static boolean fitsDialect(OptionSpec option, String dialect) {
        return !(option instanceof FamilyOption own)
                || own.dialect().isEmpty()
                || own.dialect().equals(dialect);
    }

    /** A link calls hosts, a serial wire may listen on a port, and the panel asks for the password. */
    private static boolean hostUses(OptionSpec option, TargetSpec target, List<Setting> settings) {
        for (Setting setting : settings) {
            OptionSpec other = setting.option();
            if ((option == Option.HOST && other == Option.LINKS)
                    || (option == Option.PORT && other == Option.SERIAL && target.has(other))
                    || (option == Option.PASSWORD
                            && (other == Option.SERVE
                                    || ((other == Option.OPEN || other == Option.DEBUG)
                                            && setting.value().equalsIgnoreCase("true"))))) {
                return true;
            }
        }
        return false;
    }

    /** For a command that starts no device, and so refuses nothing: a message for each setting without effect. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (List<Use> uses : reported()) {
            Use first = uses.get(0);
            String outcome = refusal(first).isPresent() ? "a run will refuse it" : "it is ignored";
            OptionSpec option = first.setting.option();
            Origin origin = first.setting.origin();
            boolean showsSecret = option.is(Trait.SECRET) && origin.place().isEmpty();
            warnings.add(
                    "bcl: warning: " + (showsSecret ? "--" + option.key() : origin) + ": " + explain(uses, outcome));
        }
        return warnings;
    }

    /**
     * For a run: the same messages.
     *
     * @throws UsageException for an option that its declaration has a target refuse
     */
    public List<String> warningsOrRefusal() {
        for (List<Use> uses : reported()) {
            for (Use use : uses) {
                Optional<String> refusal = refusal(use);
                if (refusal.isPresent()) {
                    UsageException error = use.setting.wrong(refusal.get());
                    throw use.device.isEmpty() ? error : new UsageException(use.device + ": " + error.getMessage());
                }
            }
        }
        return warnings();
    }

    private List<List<Use>> reported() {
        ineffective.keySet().removeAll(effective);
        return List.copyOf(ineffective.values());
    }

    private static Optional<String> refusal(Use use) {
        return use.setting.option() instanceof FamilyOption option
                        && !option.refusal().isEmpty()
                        && !use.setting.value().isEmpty()
                        && targetsWith(option).stream()
                                .anyMatch(other -> other.dialects().contains(use.dialect))
                ? Optional.of(option.refusal().formatted(use.target.name()))
                : Optional.empty();
    }

    private static String explain(List<Use> uses, String outcome) {
        OptionSpec option = uses.get(0).setting.option();
        List<String> lacking =
                uses.stream().map(use -> use.target.name()).distinct().toList();
        List<String> having = targetsWith(option).stream().map(TargetSpec::name).toList();
        String only = option instanceof FamilyOption own && !own.dialect().isEmpty()
                ? ", with --dialect " + own.dialect()
                : "";
        boolean otherDialect = uses.stream().anyMatch(use -> use.target.has(option));
        return (lacking.size() == 1 ? "the target " : "the targets ") + have(lacking) + " no --" + option.key()
                + (otherDialect ? " in this dialect" : "") + ", so " + outcome + "; only " + have(having) + " it"
                + only;
    }

    /** Gives {@code a has}, or {@code a, b and c have}. */
    private static String have(List<String> names) {
        int last = names.size() - 1;
        return last == 0
                ? names.get(0) + " has"
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " have";
    }

    private static List<TargetSpec> targetsWith(OptionSpec option) {
        return TargetIndex.all().stream().filter(target -> target.has(option)).toList();
    }
}
