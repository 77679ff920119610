package dev.bcl.engine.options;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.network.HostRedirect;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.serial.WireSpec;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Ipv4;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The options of one run, checked and with their defaults. A later setting replaces or adds to an earlier one. */
public final class RunOptions implements TargetOptions {
    private static final LocalDateTime VIRTUAL_START = LocalDateTime.of(2026, 1, 1, 0, 0);

    /** A point to set, at a device time or, for -1, before the first statement. */
    public record Stimulus(Setting setting, String point, String value, long time) {}

    private final Map<String, Setting> last = new HashMap<>();
    private final List<Setting> settings;
    private final List<Stimulus> stimuli = new ArrayList<>();
    private final List<Setting> shown = new ArrayList<>();
    private final Map<Integer, Integer> ports = new HashMap<>();
    private final List<HostRedirect> hosts = new ArrayList<>();
    private final Map<Integer, WireSpec> serial = new TreeMap<>();

    private final List<Path> extensions = new ArrayList<>();
    private long duration = Machine.FOREVER;
    private long budget = Long.MAX_VALUE;
    private ZoneId zone = ZoneOffset.UTC;
    private Ipv4 bind = Ipv4.LOOPBACK;
    private @Nullable LocalDateTime start;

    /** Throws a {@link UsageException} for the first setting that is wrong. */
    public RunOptions(List<Setting> settings) {
        this.settings = List.copyOf(settings);
        for (Setting setting : settings) {
            try {
                checkForm(setting);
                if (setting.option() instanceof Option shared) {
                    apply(shared, setting, setting.value());
                }
            } catch (UsageException e) {
                throw e;
            } catch (IllegalArgumentException e) {
                throw setting.wrong(e.getMessage());
            }
            last.put(setting.option().key(), setting);
        }
    }

    /** Checks what the option's declaration says of its value, whichever the target. */
    private static void checkForm(Setting setting) {
        OptionSpec option = setting.option();
        if (option.isSwitch() || option.is(Trait.CHOICE)) {
            choose(setting, option.isSwitch() ? "true|false" : option.value());
        } else if (option.is(Trait.NAMED_FOLDER)) {
            left(setting);
            folder(setting, right(setting));
        } else if (option.is(Trait.HOST_AND_PORT) && setting.value().contains(":")) {
            port(setting, setting.value().substring(setting.value().indexOf(':') + 1));
        }
    }

    private void apply(Option option, Setting setting, String value) {
        switch (option) {
            case FOR -> duration = Durations.parse(value);
            case BUDGET -> budget = number(setting, value, Long.MAX_VALUE, "a number of tokens");
            case START -> start = dateTime(setting);
            case ZONE -> zone = zone(setting);
            case SET -> stimuli.add(stimulus(setting));
            case SHOW -> shown.add(setting);
            case FILES -> folder(setting, value);
            case EXTENSION -> extensions.add(classPathEntry(setting));
            case STATE, CONFIG, VCD -> setting.resolve(value);

            case BIND ->
                bind = value.equals("localhost")
                        ? Ipv4.LOOPBACK
                        : Ipv4.parse(value).orElseThrow(() -> setting.wrong("write an IPv4 address such as 0.0.0.0"));
            case PORT -> ports.put(port(setting, left(setting)), port(setting, right(setting)));
            case HOST -> hosts.add(HostRedirect.parse(value));
            case SERIAL ->
                serial.put((int) number(setting, left(setting), 9, "a serial port"), WireSpec.parse(right(setting)));

            default -> {
                // The compiler or the target checks the rest.
            }
        }
    }

    private static void choose(Setting setting, String form) {
        List<String> words = List.of(form.replace('|', ' ').split(" ", 0));
        if (!words.contains(setting.value().toLowerCase(Locale.ROOT))) {
            throw setting.wrong("write " + String.join(" or ", words) + Spelling.suggest(setting.value(), words));
        }
    }

    private static String left(Setting setting) {
        int equals = setting.value().indexOf('=');
        if (equals <= 0) {
            throw setting.wrong("write it as " + setting.option().value());
        }
        return setting.value().substring(0, equals).strip();
    }

    private static String right(Setting setting) {
        return setting.value().substring(setting.value().indexOf('=') + 1);
    }

    private static int port(Setting setting, String text) {
        return (int) number(setting, text, 0xFFFF, "a port");
    }

    private static long number(Setting setting, String text, long max, String what) {
        long number;
        try {
            number = Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            number = 0;
        }
        if (number < 1 || number > max) {
            throw setting.wrong("'" + text + "' is not " + what + (max == Long.MAX_VALUE ? "" : " from 1 to " + max));
        }
        return number;
    }

    private static LocalDateTime dateTime(Setting setting) {
        String text = setting.value().strip().replace(' ', 'T');
        try {
            LocalDateTime time = text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
            if (time.getYear() < 1970 || time.getYear() > 9999) {
                throw setting.wrong("the year must be from 1970 to 9999");
            }
            return time;
        } catch (DateTimeParseException e) {
            throw setting.wrong("write a valid date and time as in 2026-01-05T06:00:00, and any time zone with --zone");
        }
    }

    private static ZoneId zone(Setting setting) {
        try {
            return ZoneId.of(setting.value());
        } catch (DateTimeException e) {
            throw setting.wrong("unknown time zone"
                    + Spelling.suggest(setting.value(), new TreeSet<>(ZoneId.getAvailableZoneIds())));
        }
    }

    /** An {@code @} that a digit follows starts the time, so that a value can be a mail address. */
    private static Stimulus stimulus(Setting setting) {
        String point = left(setting);
        String value = right(setting);
        int at = value.lastIndexOf('@');
        boolean timed = at >= 0 && at + 1 < value.length() && Character.isDigit(value.charAt(at + 1));
        return new Stimulus(
                setting,
                point,
                timed ? value.substring(0, at) : value,
                timed ? Durations.parse(value.substring(at + 1)) : -1);
    }

    private static Path folder(Setting setting, String text) {
        Path folder = setting.resolve(text);
        if (!Files.isDirectory(folder)) {
            throw setting.wrong("there is no folder " + folder);
        }
        return folder;
    }

    private static Path classPathEntry(Setting setting) {
        Path path = setting.resolve(setting.value());
        if (!Files.isDirectory(path)) {
            try {
                new ZipFile(path.toFile()).close();
            } catch (IOException e) {
                throw setting.wrong(Files.exists(path) ? path + " is not a jar" : "there is no " + path);
            }
        }
        return path;
    }

    public List<Setting> settings() {
        return settings;
    }

    /** Each use of an option, in order. */
    public List<Setting> all(Option option) {
        List<Setting> uses = new ArrayList<>();
        for (Setting setting : settings) {
            if (setting.option() == option) {
                uses.add(setting);
            }
        }
        return uses;
    }

    public List<Path> extensions() {
        return Collections.unmodifiableList(extensions);
    }

    private boolean is(Option option, String value) {
        return text(option).orElse("").equalsIgnoreCase(value);
    }

    @Override
    public List<String> values(String option) {
        List<String> values = new ArrayList<>();
        for (Setting setting : settings) {
            if (setting.option().key().equals(option)) {
                values.add(setting.value());
            }
        }
        return values;
    }

    @Override
    public UsageException wrong(String option, String value, String why) {
        return given(option, value).wrong(why);
    }

    /** The last use of an option whose value is a text, or else the last whose value contains it. */
    private Setting given(String option, String text) {
        Setting equal = null;
        Setting containing = null;
        for (Setting setting : settings) {
            if (setting.option().key().equals(option) && setting.value().contains(text)) {
                containing = setting;
                equal = setting.value().equals(text) ? setting : equal;
            }
        }
        Setting found = equal != null ? equal : containing;
        return found != null
                ? found
                : Setting.of(OptionLookup.ANY_TARGET.named(option).orElseThrow(), text);
    }

    /** The value that an option was last given. */
    public Optional<String> text(Option option) {
        Setting setting = last.get(option.key());
        return setting == null ? Optional.empty() : Optional.of(setting.value());
    }

    /** The file or folder that an option names. */
    public Optional<Path> path(Option option) {
        Setting setting = last.get(option.key());
        return setting == null ? Optional.empty() : Optional.of(setting.resolve(setting.value()));
    }

    @Override
    public Path path(String option, String text) {
        return given(option, text).resolve(text);
    }

    @Override
    public Path path(String option, String value, String part) {
        return given(option, value).resolve(part);
    }

    public boolean isOn(Option aSwitch) {
        return is(aSwitch, "true");
    }

    public boolean virtual() {
        return is(Option.CLOCK, "virtual");
    }

    /** The virtual clock always goes by the device's speed, and never waits for it. */
    public boolean paced() {
        return is(Option.PACE, "device") && !virtual();
    }

    public boolean hostNetwork() {
        return last.containsKey(Option.NETWORK.key()) ? is(Option.NETWORK, "host") : !virtual();
    }

    public Instant start() {
        return start != null || virtual()
                ? (start != null ? start : VIRTUAL_START).atZone(zone).toInstant()
                : Instant.now();
    }

    public ZoneId zone() {
        return zone;
    }

    /** How long to run, in nanoseconds of device time. */
    public long duration() {
        return duration;
    }

    public long budget() {
        return budget;
    }

    public List<Stimulus> stimuli() {
        return Collections.unmodifiableList(stimuli);
    }

    public List<Setting> shown() {
        return Collections.unmodifiableList(shown);
    }

    public Ipv4 bind() {
        return bind;
    }

    public Map<Integer, Integer> ports() {
        return Collections.unmodifiableMap(ports);
    }

    public List<HostRedirect> hosts() {
        return Collections.unmodifiableList(hosts);
    }

    public Map<Integer, WireSpec> serial() {
        return Collections.unmodifiableMap(serial);
    }
}
