package dev.bcl.hal.flexy.ioservers;

import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Connects the tags and IOSEND of one device to its IO servers. A server is created when a tag or an IOSEND first names
 * it. The tags of a server that does not exist act as memory tags.
 */
public final class IoServers implements Tags.Listener {
    static final String TAKES_NO_REQUESTS = "only the IO server MODBUS takes requests";

    private static final long REFRESH_DELAY = 20 * Machine.MILLISECOND;

    /** Knows which IO servers there are. */
    public interface Factory {
        /** The server of a name in upper case, or null if there is none. It must not connect to anything yet. */
        @Nullable
        IoServer<?> create(String name, Readings readings, ErrorLog errorLog);
    }

    private final Machine machine;
    private final Settings settings;
    private final Tags tags;
    private final EventLog log;
    private final boolean realNetwork;
    private final Factory factory;

    /** By name in upper case. */
    private final Map<String, ServedTags<?>> servers = new LinkedHashMap<>();

    /** The system settings at the last refresh. */
    private SettingFields system = new SettingFields();

    private boolean running;
    private boolean outOfDate;

    public IoServers(
            Machine machine, Settings settings, Tags tags, EventLog log, boolean realNetwork, Factory factory) {
        this.machine = machine;
        this.settings = settings;
        this.tags = tags;
        this.log = log;
        this.realNetwork = realNetwork;
        this.factory = factory;
    }

    /** Starts to poll, with the tags and settings as they are, and tells the user of tags whose server does not exist. */
    public void start() {
        running = true;
        outOfDate = true;
        refresh();
        Set<String> unknown = new TreeSet<>();
        for (Tag tag : tags.all()) {
            if (!tag.isMemory() && serverOf(tag) == null) {
                unknown.add(tag.setup().text(TagField.SERVER).toUpperCase(Locale.ROOT));
            }
        }
        if (!unknown.isEmpty()) {
            machine.reporter()
                    .noticeOfDevice("there is no IO server " + String.join(" or ", unknown)
                            + " here, so those tags act as memory tags");
        }
    }

    /** Stops all polling. */
    public void stop() {
        running = false;
        outOfDate = false;
        for (ServedTags<?> served : servers.values()) {
            served.stop();
        }
    }

    /** Whether any tag is polled, or may be after the refresh that is due. */
    public boolean isPolling() {
        for (ServedTags<?> served : servers.values()) {
            if (served.isPolling()) {
                return true;
            }
        }
        if (outOfDate) {
            for (Tag tag : tags.all()) {
                ServedTags<?> served = serverOf(tag);
                if (served != null && served.server.polls()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void added(Tag tag) {
        ServedTags<?> served = running ? serverOf(tag) : null;
        if (served != null) {
            served.added(tag);
        }
    }

    /** A script may set up a thousand tags in a row, so the refresh waits a moment, or until its result is needed. */
    @Override
    public void configured() {
        if (running && !outOfDate) {
            outOfDate = true;
            machine.at(machine.now() + REFRESH_DELAY, this::refresh);
        }
    }

    @Override
    public void checkWritable(Tag tag) {
        refresh();
        for (ServedTags<?> served : servers.values()) {
            served.checkWritable(tag);
        }
    }

    @Override
    public void written(Tag tag) {
        for (ServedTags<?> served : servers.values()) {
            served.write(tag);
        }
    }

    /** Where IOSEND goes. A request that no server takes fails on the host's network, and otherwise goes to {@code simulated}. */
    public IoService requests(IoService simulated) {
        return (server, address, command) -> {
            refresh();
            ServedTags<?> served = named(server.strip());
            try {
                if (served == null) {
                    throw new IllegalArgumentException(TAKES_NO_REQUESTS);
                }
                return served.server.send(address, command);
            } catch (IllegalArgumentException e) {
                if (!realNetwork) {
                    return simulated.send(server, address, command);
                }
                ErrorLog errorLog = served != null ? served.errorLog : new ErrorLog(machine, log, "io");
                errorLog.report("IOSEND to " + Errors.quote(address) + ": " + e.getMessage());
                return CompletableFuture.completedFuture(new IoService.Reply(Outcomes.FAILED, ""));
            }
        };
    }

    /** Applies the changes of tags and settings, if there are any. */
    private void refresh() {
        if (!outOfDate) {
            return;
        }
        outOfDate = false;
        system = settings.system();
        // Create the servers that tags name for the first time.
        for (Tag tag : tags.all()) {
            serverOf(tag);
        }
        for (ServedTags<?> served : servers.values()) {
            served.configure(system);
            served.refresh();
        }
    }

    /** Creates the tag's server if need be. Null for a memory tag, and if there is no such server. */
    private @Nullable ServedTags<?> serverOf(Tag tag) {
        return tag.isMemory() ? null : named(tag.setup().text(TagField.SERVER));
    }

    private @Nullable ServedTags<?> named(String given) {
        String name = given.toUpperCase(Locale.ROOT);
        ServedTags<?> served = servers.get(name);
        if (served != null) {
            return served;
        }
        Readings readings = new Readings(machine, tags, polled -> isCurrent(name, polled));
        ErrorLog errorLog = new ErrorLog(machine, log, name.toLowerCase(Locale.ROOT));
        IoServer<?> server = factory.create(name, readings, errorLog);
        if (server == null) {
            return null;
        }
        served = new ServedTags<>(name, server, tags, readings, errorLog, realNetwork);
        served.configure(system);
        servers.put(name, served);
        return served;
    }

    private boolean isCurrent(String server, PolledTag<?> polled) {
        refresh();
        return Objects.requireNonNull(servers.get(server)).isCurrent(polled);
    }
}
