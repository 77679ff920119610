package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.config.Uploads;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.FileKeywords;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.history.MemoryHistory;
import dev.bcl.hal.flexy.history.SqliteHistory;
import dev.bcl.hal.flexy.host.HostServices;
import dev.bcl.hal.flexy.ioservers.IoServers;
import dev.bcl.hal.flexy.link.DeviceInfo;
import dev.bcl.hal.flexy.link.NetworkLinks;
import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.outbox.SimBroker;
import dev.bcl.hal.flexy.outbox.SimServices;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.OutsideServices;
import dev.bcl.hal.flexy.servers.FlexyServers;
import dev.bcl.hal.flexy.servers.RootFiles;
import dev.bcl.hal.flexy.servers.UploadedProgram;
import dev.bcl.hal.flexy.services.NtpSchedule;
import dev.bcl.hal.flexy.services.ScheduledActions;
import dev.bcl.hal.flexy.services.ServiceKeywords;
import dev.bcl.hal.flexy.services.SmsInbox;
import dev.bcl.hal.flexy.settings.Configuration;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.streams.DeviceOpener;
import dev.bcl.hal.flexy.system.ProgramGroup;
import dev.bcl.hal.flexy.system.SettingGroups;
import dev.bcl.hal.flexy.system.TagGroup;
import dev.bcl.hal.flexy.system.UserGroup;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Recorder;
import dev.bcl.hal.flexy.tags.TagKeywords;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.hal.io.state.FolderState;
import dev.bcl.runtime.ewon.script.CodeStrings;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.ErrorTrap;
import dev.bcl.runtime.ewon.script.Flow;
import dev.bcl.runtime.ewon.script.Globals;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.script.Screen;
import dev.bcl.runtime.ewon.script.Script;
import dev.bcl.runtime.ewon.script.ScriptRepl;
import dev.bcl.runtime.ewon.streams.Opener;
import dev.bcl.runtime.ewon.streams.Streams;
import dev.bcl.runtime.ewon.timers.Planner;
import dev.bcl.runtime.ewon.timers.Timers;
import dev.bcl.runtime.ewon.values.ScriptArray;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.memory.MemoryQuota;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.state.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds the parts of one Flexy and connects them. The gateway goes on when its script has ended: tags, alarms and
 * logging stay alive.
 *
 * <p>The script, its timers and the tags are built at once. Streams, exports, the SETSYS groups, outside services and
 * servers are built by {@link #complete} when the first of them is needed, so a script that uses none starts sooner.
 */
final class FlexyBoard implements Board {
    /** What {@link #part} answers. Each class with {@code @Builtin} instance methods must be in it. */
    private final List<Object> parts = new ArrayList<>();

    /** What a restart does to the parts that {@link #complete} has built. */
    private final List<Runnable> resets = new ArrayList<>();

    /** The serial ports that IO servers have taken, which a script cannot open. */
    private final Set<Integer> reservedPorts = new HashSet<>();

    private final MemoryQuota memoryQuota = ScriptArray.memoryQuota();
    private final Machine machine;
    private final Wiring wiring;
    private final DeviceClock clock;
    private final History history;
    private final EventLog log;
    private final CodeStrings strings;
    private final RequestQueue queue;
    private final ErrorTrap errors;
    private final Globals globals;
    private final Script script;
    private final Timers timers;
    private final Planner planner;
    private final Settings settings;
    private final Alarms alarms;
    private final Recorder recorder;
    private final Tags tags;
    private final TagKeywords tagKeywords;
    private final NetworkLinks links;
    private final DeviceFiles files;
    private final Outbox outbox;
    private final IoServers ioServers;
    private final UploadedProgram uploadedProgram;
    private final NtpSchedule ntp;

    /** Null until {@link #complete}. */
    private @Nullable ServiceKeywords serviceKeywords;

    /** Null until {@link #complete}, and on a simulated network. */
    private @Nullable HostServices hostServices;

    private long bootedAt;
    private boolean booting;

    FlexyBoard(Machine machine, Wiring wiring, Changes changes) {
        this.machine = add(machine);
        this.wiring = wiring;
        Reporter reporter = add(machine.reporter());
        State state = wiring.state();
        Configuration given = ConfigFiles.chosen(wiring.targetOptions(), reporter::noticeOfDevice);
        clock = add(new DeviceClock(machine));
        history = add(state instanceof FolderState folder ? new SqliteHistory(folder) : new MemoryHistory());
        log = add(new EventLog(machine, clock, history, changes));

        Flow flow = add(new Flow(machine));
        strings = add(new CodeStrings(machine, flow, this::library));
        queue = add(new RequestQueue(machine, strings, log));
        errors = add(new ErrorTrap(machine, queue, log));
        globals = add(new Globals(machine));
        script = add(new Script(machine, clock, flow, queue, errors, globals, add(new Screen(reporter))));
        timers = add(new Timers(machine, queue));
        planner = add(new Planner(machine, clock, queue));
        uploadedProgram = add(new UploadedProgram(machine, state, script));

        String address = wiring.network().identity().address().toString();
        settings = add(new Settings(state, reporter, given, address));
        alarms = add(new Alarms(machine, clock, history, changes));
        recorder = add(new Recorder(machine, clock, history));
        tags = add(new Tags(machine, clock, state, changes, alarms, recorder));
        tagKeywords = add(new TagKeywords(machine, clock, tags, alarms, recorder, queue));
        links = add(new NetworkLinks(machine, changes, queue, address));
        files = add(new DeviceFiles(machine, state, wiring.files(), FileSources.empty()));
        outbox = add(new Outbox(machine, changes));
        ioServers = new IoServers(
                machine,
                settings,
                tags,
                log,
                wiring.network().isReal(),
                new IoServerRegistry(machine, wiring.network(), wiring.serial(), reservedPorts));
        ntp = new NtpSchedule(machine, settings, () -> complete().synchronizeTime());

        tags.listen(ioServers);
        settings.onChange(this::settingsChanged);
        alarms.onChange(tag -> complete().notifyAlarm(tag));
        script.afterInit(this::announceLinks);
        script.atStop(this::stopTimers);
        // A virtual run with --for lasts its whole span, so that points which are set late in it still take effect.
        boolean simulatesSpan = machine.timing().virtual() && wiring.timeLimited();
        script.stayUpWhile(() -> simulatesSpan || ioServers.isPolling());
        tags.boot(settings.boot());
    }

    /** Builds the remaining parts, unless that has been done. */
    private ServiceKeywords complete() {
        if (serviceKeywords != null) {
            return serviceKeywords;
        }
        DeviceInfo deviceInfo = add(new DeviceInfo(links, settings));
        Exports exports =
                add(new Exports(clock, wiring.state(), tags, recorder, history, settings, deviceInfo, files, strings));
        ScheduledActions actions = add(new ScheduledActions(machine, queue, log));
        Opener opener = add(
                new DeviceOpener(machine, wiring.network(), wiring.serial(), reservedPorts, files, exports, actions));
        Streams streams = add(new Streams(machine, queue, opener));
        script.atStop(streams::closeAll);
        add(new FileKeywords(machine, files, history));
        add(new ScriptRepl(machine, script, strings, globals));
        add(new FlexyPanelModel(script, globals, timers, planner, streams, tags, tagKeywords, links, outbox));
        addSystemGroups(deviceInfo, actions);

        RootFiles root = new RootFiles(files, exports, new Uploads(settings, tags), uploadedProgram, queue);
        addServers(root, exports);
        ServiceKeywords keywords = new ServiceKeywords(
                machine, script, queue, log, settings, links.wan(), actions, exports, root, add(outsideServices()));
        parts.addAll(keywords.libraries());
        resets.add(keywords::reset);
        serviceKeywords = keywords;
        return keywords;
    }

    /** GETSYS and SETSYS. */
    private void addSystemGroups(DeviceInfo deviceInfo, ScheduledActions actions) {
        SmsInbox inbox = add(new SmsInbox(machine, clock, queue, log));
        ProgramGroup program =
                add(new ProgramGroup(machine, clock, script, errors, actions, tags, links, deviceInfo, inbox, log));
        TagGroup tag = add(new TagGroup(tags, alarms));
        UserGroup user = add(new UserGroup(settings));
        SettingGroups system = add(new SettingGroups(machine.reporter(), settings, deviceInfo, tags));
        resets.add(() -> {
            inbox.reset();
            program.reset();
            tag.reset();
            user.reset();
            system.reset();
        });
    }

    private void addServers(RootFiles root, Exports exports) {
        FlexyServers servers = new FlexyServers(
                machine.reporter(), settings, tags, alarms, files, root, exports, queue, wiring.targetOptions());
        Services services = add(new Services(machine))
                .offer(ServicePort.HTTP, servers::serveHttp)
                .offer(ServicePort.MODBUS, servers::serveModbus)
                .offer(ServicePort.FTP, servers::serveFtp);
        if (bootedAt > 0) {
            services.booted(bootedAt);
        }
        resets.add(() -> services.booted(bootedAt));
        script.stayUpWhile(services::serving);
    }

    /** Real servers on the host's network, and otherwise the outbox. */
    private OutsideServices outsideServices() {
        OutsideServices simulated = SimServices.of(outbox, add(new SimBroker(machine, outbox, links.wan())));
        IoService io = ioServers.requests(simulated.io());
        if (!wiring.network().isReal()) {
            return simulated.with(io);
        }
        HostServices host =
                new HostServices(machine, wiring.network(), wiring.state(), settings, clock, files, log, history, tags);
        hostServices = host;
        resets.add(host::reset);
        script.stayUpWhile(host::isBusy);
        return host.outside(simulated.sms(), io);
    }

    private <P> P add(P part) {
        parts.add(part);
        return part;
    }

    private void settingsChanged() {
        ioServers.configured();
        ntp.reschedule();
    }

    private void announceLinks() {
        if (booting) {
            booting = false;
            links.announceUp();
        }
    }

    private void stopTimers() {
        timers.stop();
        planner.stop();
    }

    @Override
    public List<PointSpace> points() {
        TagPoints tagPoints = new TagPoints(tags, tagKeywords);
        return List.of(
                tagPoints,
                new AlarmPoints(tagPoints, alarms),
                new FixedPoints("link", links, log, outbox),
                new FixedPoints("log", links, log, outbox),
                new FixedPoints("outbox", links, log, outbox),
                new ScriptVariables(globals));
    }

    @Override
    public <P> Optional<P> part(Class<P> type) {
        for (Object part : parts) {
            if (type.isInstance(part)) {
                return Optional.of(type.cast(part));
            }
        }
        if (serviceKeywords != null) {
            return Optional.empty();
        }
        complete();
        return part(type);
    }

    /** The object on which code in a string calls the built-ins of a class. */
    private Object library(Class<?> type) {
        return part(type).orElseThrow(() -> new IllegalStateException("the board has no " + type.getName()));
    }

    @Override
    public void run() {
        memoryQuota.enforce();
        tagKeywords.bind();
        // Before the alarms start, so that a tag which has not been read yet raises none.
        ioServers.start();
        if (wiring.network().isReal()) {
            ntp.start();
        }
        tags.start();
        booting = true;
        script.run();
    }

    @Override
    public void release() {
        script.stop();
        ioServers.stop();
        ntp.stop();
        if (hostServices != null) {
            hostServices.release();
        }
        history.close();
    }

    @Override
    public void reset() {
        clock.boot();
        bootedAt = machine.now();
        outbox.dropPending();
        resets.forEach(Runnable::run);
        globals.clear();
        tags.boot(settings.boot());
    }
}
