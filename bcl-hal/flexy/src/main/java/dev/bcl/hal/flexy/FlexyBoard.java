package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.actions.ScheduledActions;
import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.FileKeywords;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.history.MemoryHistory;
import dev.bcl.hal.flexy.history.SqliteHistory;
import dev.bcl.hal.flexy.link.Information;
import dev.bcl.hal.flexy.link.Links;
import dev.bcl.hal.flexy.outbox.Outbox;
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
import dev.bcl.runtime.ewon.streams.Streams;
import dev.bcl.runtime.ewon.timers.Planner;
import dev.bcl.runtime.ewon.timers.Timers;
import dev.bcl.runtime.ewon.values.Grid;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.memory.MemoryQuota;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parts of one Flexy. The gateway goes on when its script has ended: tags, alarms and logging stay alive. */
final class FlexyBoard implements Board {

    private final Parts parts = new Parts();
    private final Machine machine;
    private final Wiring wiring;

    private final DeviceClock clock;
    private final History history;
    private final EventLog log;
    private final RequestQueue queue;
    private final Script script;
    private final Settings settings;
    private final Tags tags;
    private final Links links;
    private final Gateway gateway;
    /** What a restart does to the parts. */
    private final List<Runnable> resets = new ArrayList<>();

    private final MemoryQuota memoryQuota = Grid.memoryQuota();
    private boolean booting;

    FlexyBoard(Machine machine, Wiring wiring, Changes changes) {
        this.machine = parts.add(machine);
        this.wiring = wiring;

        parts.add(machine.reporter());
        Configuration given = ConfigFiles.chosen(wiring.targetOptions(), machine.reporter()::noticeOfDevice);
        clock = parts.add(new DeviceClock(machine));
        history = parts.add(
                wiring.state() instanceof FolderState folder ? new SqliteHistory(folder) : new MemoryHistory());
        log = parts.add(new EventLog(machine, clock, history, changes));

        Flow flow = parts.add(new Flow(machine));
        queue = parts.add(new RequestQueue(machine, parts.add(new CodeStrings(machine, flow, parts::get)), log));
        script = parts.add(new Script(
                machine,
                clock,
                flow,
                queue,
                parts.add(new ErrorTrap(machine, queue, log)),
                parts.add(new Globals(machine)),
                parts.add(new Screen(machine.reporter()))));
        script.atStop(parts.add(new Timers(machine, queue))::stop);
        script.atStop(parts.add(new Planner(machine, clock, queue))::stop);

        String address = wiring.network().identity().address().toString();
        settings = parts.add(new Settings(wiring.state(), machine.reporter(), given, address));
        Alarms alarms = parts.add(new Alarms(machine, clock, history, changes));
        Recorder recorder = parts.add(new Recorder(machine, clock, history));
        tags = parts.add(new Tags(machine, clock, wiring.state(), changes, alarms, recorder));
        parts.add(new TagKeywords(machine, clock, tags, alarms, recorder, queue));
        links = parts.add(new Links(machine, changes, queue, address));

        addFiles();
        gateway = new Gateway(parts, wiring, changes);
        addGroups();
        parts.add(new ScriptRepl(machine, script, parts.get(CodeStrings.class), parts.get(Globals.class)));
        parts.add(new FlexyPanelModel(parts));
        script.afterInit(this::greet);
        // Nobody waits for the rest of a simulated span, and what is set in it should still take effect.
        boolean simulatesSpan = machine.timing().virtual() && wiring.timeLimited();
        script.stayUpWhile(() -> simulatesSpan);
        tags.boot(settings.boot());
    }

    private void addFiles() {
        DeviceFiles files = parts.add(new DeviceFiles(machine, wiring.state(), wiring.files(), FileSources.empty()));
        parts.add(new FileKeywords(machine, files, history));
        Exports exports = parts.add(new Exports(
                clock,
                wiring.state(),
                tags,
                parts.get(Recorder.class),
                history,
                settings,
                parts.add(new Information(links, settings)),
                files,
                parts.get(CodeStrings.class)));
        ScheduledActions actions = parts.add(new ScheduledActions(machine, queue, log));
        DeviceOpener openers =
                parts.add(new DeviceOpener(machine, wiring.network(), wiring.serial(), files, exports, actions));
        script.atStop(parts.add(new Streams(machine, queue, openers))::closeAll);
    }

    private void addGroups() {
        Information information = parts.get(Information.class);
        resets.addAll(List.of(
                parts.add(new ProgramGroup(
                        machine,
                        clock,
                        script,
                        parts.get(ErrorTrap.class),
                        parts.get(ScheduledActions.class),
                        tags,
                        links,
                        information,
                        parts.get(SmsInbox.class),
                        log))::reset,
                parts.add(new TagGroup(tags, parts.get(Alarms.class)))::reset,
                parts.add(new UserGroup(settings))::reset,
                parts.add(new SettingGroups(machine.reporter(), settings, information, tags))::reset));
    }

    private void greet() {
        if (booting) {
            booting = false;
            links.greet();
        }
    }

    @Override
    public List<PointSpace> points() {
        TagPoints tagPoints = new TagPoints(tags, parts.get(TagKeywords.class));
        return List.of(
                tagPoints,
                new AlarmPoints(tagPoints, parts.get(Alarms.class)),
                FixedPoints.of(links),
                FixedPoints.of(log),
                FixedPoints.of(parts.get(Outbox.class)),
                new ScriptVariables(parts.get(Globals.class)));
    }

    @Override
    public <P> Optional<P> part(Class<P> type) {
        return parts.find(type);
    }

    @Override
    public void run() {
        memoryQuota.enforce();
        parts.get(TagKeywords.class).bind();
        gateway.start();
        tags.start();
        booting = true;
        script.run();
    }

    @Override
    public void release() {
        script.stop();
        gateway.release();
        history.close();
    }

    @Override
    public void reset() {
        clock.boot();
        gateway.reset();
        resets.forEach(Runnable::run);
        parts.get(Globals.class).clear();
        tags.boot(settings.boot());
    }
}
