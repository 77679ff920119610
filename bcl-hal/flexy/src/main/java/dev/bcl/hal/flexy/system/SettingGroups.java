package dev.bcl.hal.flexy.system;

import dev.bcl.base.program.Effect;
import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.link.DeviceInfo;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Reporter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The groups SYS, COM and INF, and CFGSAVE. */
@Library("ewon")
public final class SettingGroups {
    private static final LazyPattern BY_SERVER = new LazyPattern("IOSrvData\\[(.+)]", Pattern.CASE_INSENSITIVE);

    /** A copy of a group that takes effect when it is saved. */
    private final class Block {
        final String group;
        final Supplier<SettingFields> source;
        final Consumer<SettingFields> destination;

        @Nullable
        SettingFields copy;

        Block(String group, Supplier<SettingFields> source, Consumer<SettingFields> destination) {
            this.group = group;
            this.source = source;
            this.destination = destination;
        }

        SettingFields fields() {
            copy = copy != null ? copy : source.get().copy();
            return copy;
        }

        String get(String name) {
            String[] parts = name.split(":", 2);
            if (parts.length == 2) {
                return SettingFields.parsePairs(fields().get(resolve(parts[0], false)))
                        .get(parts[1]);
            }
            return orEmpty(fields().find(resolve(name, false)), group, name);
        }

        void set(String name, String value) {
            String[] parts = name.split(":", 2);
            if (name.equalsIgnoreCase("load") || name.equalsIgnoreCase("save")) {
                command(name);
            } else if (parts.length == 2) {
                String whole = resolve(parts[0], true);
                SettingFields inner = SettingFields.parsePairs(fields().get(whole));
                inner.put(parts[1], value);
                fields().put(
                                whole,
                                inner.asMap().entrySet().stream()
                                        .map(field -> field.getKey() + ":" + field.getValue())
                                        .collect(Collectors.joining(SettingFields.PAIR_SEPARATOR)));
            } else {
                fields().put(resolve(name, true), value);
            }
        }

        void command(String name) {
            if (name.equalsIgnoreCase("load")) {
                copy = null;
            } else if (name.equalsIgnoreCase("save")) {
                destination.accept(fields().copy());
            } else {
                throw needsValue(name);
            }
        }

        /** {@code IOSrvData[MODBUS]} is {@code IOSrvData2} if {@code IOSrv2} is MODBUS. Writing takes a free number. */
        private String resolve(String name, boolean writes) {
            Matcher server = BY_SERVER.matcher(name.trim());
            if (!server.matches()) {
                return name;
            }
            for (String wanted : writes ? List.of(server.group(1), "") : List.of(server.group(1))) {
                for (int i = 0; i < SettingFields.IO_SERVER_SLOTS; i++) {
                    if (fields().get("IOSrv" + i).equalsIgnoreCase(wanted)) {
                        fields().put("IOSrv" + i, wanted.isEmpty() ? server.group(1) : fields().get("IOSrv" + i));
                        return "IOSrvData" + i;
                    }
                }
            }
            return name;
        }
    }

    private final Reporter reporter;
    private final Settings settings;
    private final DeviceInfo deviceInfo;
    private final Tags tags;
    private final Block system;
    private final Block communication;

    public SettingGroups(Reporter reporter, Settings settings, DeviceInfo deviceInfo, Tags tags) {
        this.reporter = reporter;
        this.settings = settings;
        this.deviceInfo = deviceInfo;
        this.tags = tags;
        system = new Block("SYS", settings::system, settings::setSystem);
        communication = new Block("COM", settings::communication, settings::setCommunication);
    }

    /** The device has hundreds of fields that mean nothing here, so an unknown one is no error. */
    private String orEmpty(Optional<String> value, String group, String name) {
        if (value.isEmpty()) {
            reporter.notice(group + " has no field " + Errors.quote(name) + " here, so it reads as empty");
        }
        return value.orElse("");
    }

    static Fault needsValue(String name) {
        return Errors.invalid(
                "SETSYS needs a value for " + Errors.quote(name) + "; only \"load\" and \"save\" take none");
    }

    @Builtin(
            name = "GETSYS SYS",
            effect = Effect.TIMED,
            usage = "GETSYS SYS, field$",
            summary = "A system setting, or with field:key a part of one.")
    public String getSystem(String name) {
        return system.get(name);
    }

    @Builtin(
            name = "SETSYS SYS",
            effect = Effect.TIMED,
            usage = "SETSYS SYS, field$[, value]",
            summary = "Loads the system settings, changes one, or saves them.")
    public void setSystem(String name, String value) {
        system.set(name, value);
    }

    @Builtin(name = "SETSYS SYS", effect = Effect.TIMED)
    public void setSystem(String command) {
        system.command(command);
    }

    @Builtin(
            name = "GETSYS COM",
            effect = Effect.TIMED,
            usage = "GETSYS COM, field$",
            summary = "A communication setting.")
    public String getCommunication(String name) {
        return communication.get(name);
    }

    @Builtin(
            name = "SETSYS COM",
            effect = Effect.TIMED,
            usage = "SETSYS COM, field$[, value]",
            summary =
                    "Loads the communication settings, changes one, or saves them. The host's network stays as it is.")
    public void setCommunication(String name, String value) {
        communication.set(name, value);
    }

    @Builtin(name = "SETSYS COM", effect = Effect.TIMED)
    public void setCommunication(String command) {
        communication.command(command);
    }

    @Builtin(
            name = "GETSYS INF",
            effect = Effect.TIMED,
            usage = "GETSYS INF, field$",
            summary = "A fact about the device, as a string.")
    public String getInformation(String name) {
        return orEmpty(deviceInfo.fields().find(name), "INF", name);
    }

    @Builtin(
            name = "SETSYS INF",
            effect = Effect.TIMED,
            usage = "SETSYS INF, \"load\"",
            summary = "Is accepted; the facts are always up to date.")
    public static void setInformation(String command) {
        if (!command.equalsIgnoreCase("load")) {
            throw Errors.invalid("the fields of INF can only be read");
        }
    }

    @Builtin(name = "SETSYS INF", effect = Effect.TIMED)
    public static void setInformation(String command, Object value) {
        setInformation(command);
    }

    @Builtin(
            name = "CFGSAVE",
            effect = Effect.TIMED,
            usage = "CFGSAVE",
            summary = "Writes the saved settings, users and tags to flash, so that they outlast a restart.")
    public void save() {
        settings.save(tags.all().stream().map(Tag::setup).toList(), tags.isListed());
    }

    public void reset() {
        system.copy = null;
        communication.copy = null;
    }
}
