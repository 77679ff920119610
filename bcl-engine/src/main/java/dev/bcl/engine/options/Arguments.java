package dev.bcl.engine.options;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.Origin;
import dev.bcl.hal.io.options.Setting;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A command line, sorted into options and the words that are none. */
public final class Arguments {
    private final List<Setting> settings = new ArrayList<>();
    private final List<String> operands = new ArrayList<>();
    private final List<DevicePlan> devices = new ArrayList<>();
    private final Map<String, String> extras = new HashMap<>();

    /** For a command whose target is not known yet. */
    public Arguments(List<String> words, OptionFilter allowed, List<String> own) {
        this(words, allowed, own, OptionLookup.ANY_TARGET);
    }

    /**
     * Reads {@code --name value} and {@code --name=value}. The settings of a config file come before all others.
     *
     * @param allowed the run options that the command takes
     * @param own the command's other flags, with their dashes; one that takes a value ends in {@code =}
     * @throws UsageException for anything else
     */
    public Arguments(List<String> words, OptionFilter allowed, List<String> own, OptionLookup lookup) {
        List<Setting> given = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.pop();
            int equals = word.indexOf('=');
            String flag = equals < 0 ? word : word.substring(0, equals);
            OptionSpec option = flag.startsWith("--") && !own.contains(flag)
                    ? lookup.named(flag.substring(2)).orElse(null)
                    : null;
            if (word.equals("--")) {
                operands.addAll(rest);
                rest.clear();
            } else if (!word.startsWith("-")) {
                operands.add(word);
            } else if (option != null && allowed.takes(option)) {
                given.add(Setting.of(
                        option,
                        equals >= 0
                                ? word.substring(equals + 1)
                                : option.isSwitch() ? "true" : value(flag, option.value(), rest)));
            } else if (own.contains(flag + "=")) {
                extras.put(flag, equals >= 0 ? word.substring(equals + 1) : value(flag, "FILE", rest));
            } else if (own.contains(word)) {
                extras.put(word, "");
            } else {
                throw unknown(flag, option != null, allowed, own);
            }
        }
        if (allowed.takes(Option.CLOCK) && operands.size() == 1 && isYaml(operands.get(0))) {
            String name = operands.remove(0);
            given.add(0, new Setting(Option.CONFIG, name, Origin.of(name), Path.of("")));
        }
        for (Setting setting : given) {
            if (setting.option() == Option.CONFIG) {
                ConfigFile config = ConfigFile.read(setting, lookup);
                settings.addAll(config.settings());
                devices.addAll(config.devices());
            }
        }
        for (Setting setting : given) {
            if (setting.option() != Option.CONFIG) {
                settings.add(setting);
            }
        }
    }

    private static boolean isYaml(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml");
    }

    private static String value(String flag, String shape, Deque<String> rest) {
        if (rest.isEmpty() || rest.getFirst().startsWith("--")) {
            throw new UsageException(flag + " needs a value: " + flag + " " + shape);
        }
        return rest.pop();
    }

    private static UsageException unknown(String flag, boolean known, OptionFilter allowed, List<String> own) {
        if (known) {
            return new UsageException("this command does not take " + flag + "; --help lists its options");
        }
        List<String> flags = new ArrayList<>();
        own.forEach(name -> flags.add(name.replace("=", "")));
        allowed.taken().forEach(option -> flags.add("--" + option.key()));
        String suggestion = Spelling.suggest(flag, flags);
        return new UsageException(
                "unknown option " + flag + (suggestion.isEmpty() ? "; --help lists the options" : suggestion));
    }

    public List<Setting> settings() {
        return List.copyOf(settings);
    }

    /** The program or devices that a config file names, each with only its own settings. */
    public List<DevicePlan> devices() {
        return List.copyOf(devices);
    }

    public List<String> operands() {
        return List.copyOf(operands);
    }

    /** The value of one of the command's own flags, which is empty for a switch. */
    public Optional<String> extra(String flag) {
        return Optional.ofNullable(extras.get(flag));
    }
}
