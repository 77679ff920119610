package dev.bcl.tools.panel.session;

import dev.bcl.base.program.ProgramInfo;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.hal.io.options.Option;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import dev.bcl.runtime.points.Point;
import dev.bcl.tools.debug.Debugger;
import dev.bcl.tools.debug.LiveCompiler;
import dev.bcl.tools.panel.recording.RecordedSteps;
import dev.bcl.tools.panel.recording.Recording;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One device of an interactive run. Any thread may call it; its own state changes only with control of the device. */
public final class InteractiveSession implements AutoCloseable {
    private static final int KEPT_CHANGES = 10_000;

    private final String name;
    private final Application application;
    private final RunOptions options;
    private final Optional<LiveCompiler> liveCompiler;
    private final ConsoleLog log;
    private final SerialTerminals terminals;
    private final Journal<View.Change> changes;
    private final LiveCompiler.Listener reloader = this::rebuilt;

    private final Controller device;
    private final Machine machine;
    private final PanelModel model;
    private final Readout readout;
    private final Optional<DebugSession> debugSession;
    private Optional<LiveCompiler.Source> running;
    private Recording recording;
    private boolean built;

    /** Builds the device, with this console and with these far ends on its serial ports. */
    public interface Builder {
        Controller build(Console console, List<ScriptedPeer> peers);
    }

    /**
     * A session for a device that is yet to be built.
     *
     * @param shown how many devices the page shows; 0 without a page, which then is no serial terminal either
     */
    public InteractiveSession(
            String name,
            Application application,
            RunOptions options,
            Optional<LiveCompiler> liveCompiler,
            Console terminal,
            int shown,
            Builder builder) {
        this.name = name;
        this.application = application;
        this.options = options;
        this.liveCompiler = liveCompiler;
        recording = new Recording(0, options.start());
        changes = new Journal<>(KEPT_CHANGES, shown);
        log = new ConsoleLog(terminal, shown, this::now, line -> recording.printed(now(), line), this::noteError);
        terminals = new SerialTerminals(options, shown, (port, bytes) -> recording.received(now(), port, bytes));
        device = builder.build(log, shown > 0 ? terminals.peers() : List.of());
        machine = device.library(Machine.class);
        model = device.withPart(PanelModel.class, part -> part).orElse(List::of);
        readout = new Readout(device, machine, model);
        built = true;
        running = liveCompiler.map(LiveCompiler::source);
        debugSession = liveCompiler
                .filter(LiveCompiler::debugs)
                .map(compiler -> new DebugSession(device, model, compiler, log, () -> recording, readout::scalars));
        device.onEnd(this::ended);
        if (shown > 0) {
            device.act(
                    () -> readout.controls().forEach((point, value) -> changes.add(new View.Change(0, point, value))));
            device.watch(null, this::changed);
        }
        for (String where : options.values(Option.BREAK.key())) {
            try {
                debugSession().breakAt(where);
            } catch (IllegalArgumentException e) {
                throw options.wrong(Option.BREAK.key(), where, String.valueOf(e.getMessage()));
            }
        }
        if (options.isOn(Option.WATCH)) {
            liveCompiler
                    .orElseThrow(() ->
                            options.wrong(Option.WATCH.key(), "true", "a packaged jar has no compiler; use 'bcl run'"))
                    .watch(reloader);
        }
    }

    /** Says whether a message tells of a run-time error, which some devices outlive, and records it if so. */
    private boolean noteError(String message) {
        Optional<Failure> error =
                built ? device.failure().filter(failure -> failure.toString().equals(message)) : Optional.empty();
        error.ifPresent(failure -> recording.failed(now(), failure.message()));
        return error.isPresent();
    }

    private long now() {
        return built ? machine.now() : 0;
    }

    public String name() {
        return name;
    }

    public Controller device() {
        return device;
    }

    public Optional<LiveCompiler.Source> source() {
        return liveCompiler.map(LiveCompiler::source);
    }

    /** Throws an {@link IllegalArgumentException} if the program is no debug build. */
    public DebugSession debugSession() {
        return debugSession.orElseThrow(() ->
                new IllegalArgumentException("the debugger needs 'bcl run' with a panel, and without --debug=false"));
    }

    private void changed(String point, Object value, long time) {
        changes.add(new View.Change(View.millis(time), point, value));
        if (readout.changed(point)) {
            recording.changed(time, point, value);
        }
    }

    private void ended() {
        debugSession.ifPresent(open -> open.resume(Debugger.Move.CONTINUE));
        if (device.hasFailed()) {
            log.report(device.failure().orElseThrow().toString());
        } else {
            log.add(View.Voice.PANEL, "the program has ended");
        }
    }

    /** Does not wait for the device. */
    public View.Summary summary() {
        View.State state = switch (device.outcome()) {
            case RUNNING, IDLE ->
                device.isStopped()
                        ? View.State.ENDED
                        : debugSession.isPresent() && debugSession.get().isPaused()
                                ? View.State.PAUSED
                                : View.State.RUNNING;
            case ENDED, STOPPED -> View.State.ENDED;
            case FAILED, OUT_OF_BUDGET -> View.State.FAILED;
        };
        ProgramInfo program = application.main().info();
        return new View.Summary(
                name,
                program.name(),
                application.target().name(),
                application.target().title(),
                program.dialect(),
                state);
    }

    public View view(View.Query query) {
        return device.call(() -> {
            List<PanelModel.Group> groups = readout.groups(query.controlFilter());
            Map<String, Object> values = readout.values(groups, query.points());
            List<PanelModel.Variable> variables = readout.variables();
            return new View(
                    summary(),
                    View.millis(now()),
                    DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss")
                            .format(machine.date().atZone(options.zone())),
                    groups,
                    readout.controlCount(),
                    values,
                    VariableRows.of(variables, device, query),
                    variables.size(),
                    readout.tables(values),
                    terminals.describe(model.serialPorts()),
                    log.lines.since(query.log()),
                    changes.since(query.changes()),
                    terminals.traffic.since(query.traffic()),
                    source().map(LiveCompiler.Source::version).orElse(0),
                    debugSession.map(DebugSession::view),
                    device.failure()
                            .map(failure -> new View.RunError(
                                    failure.message()
                                            + (failure.number() < 0 ? "" : " (error " + failure.number() + ")"),
                                    View.calls(failure.chain()))));
        });
    }

    /** Throws a {@link PointException} for an unknown point, or a value that it cannot take. */
    public void set(String point, String value) {
        device.act(() -> {
            device.accept(point, value);
            recording.set(
                    now(),
                    device.withPoint(point, Point::name),
                    value,
                    summary().state() == View.State.PAUSED);
            device.set(point, value);
        });
    }

    public void send(int port, String bytes) {
        device.act(() -> {
            terminals.send(port, bytes);
            recording.sent(now(), port, bytes);
        });
    }

    /** Starts the program again. The hardware stays as it is. */
    public void restart() {
        interrupt(Halt.Reason.RESTART, "restarted", () -> recording.did(now(), "restart"));
    }

    public void powerCycle() {
        interrupt(Halt.Reason.POWER_CYCLE, "power-cycled", () -> recording.did(now(), "power-cycle"));
    }

    public void abort() {
        device.act(() -> {
            if (device.outcome() == Controller.Phase.RUNNING) {
                interrupt(Halt.Reason.END, "aborted", () -> {});
            }
        });
    }

    /** Cuts the power, so that the new recording starts as a scenario does. The inputs that are set come first in it. */
    public void recordAfresh() {
        interrupt(Halt.Reason.POWER_CYCLE, "power-cycled for a new recording", this::beginRecording);
    }

    private void beginRecording() {
        long start = now();
        recording = new Recording(start, machine.date());
        for (PanelModel.Group group : readout.groups()) {
            for (Widget control : group.controls()) {
                boolean stays = control.kind() == Widget.Kind.SWITCH || control.kind() == Widget.Kind.SLIDER;
                if (stays && device.get(control.point()) instanceof Number value && value.doubleValue() != 0) {
                    recording.set(start, control.point(), value, false);
                }
            }
        }
    }

    private void interrupt(Halt.Reason reason, String note, Runnable record) {
        device.act(() -> {
            debugSession.ifPresent(open -> open.resume(Debugger.Move.CONTINUE));
            device.request(reason);
            log.add(View.Voice.PANEL, note);
            record.run();
        });
    }

    private void rebuilt(Optional<Application> next) {
        device.act(() -> {
            if (next.isEmpty()) {
                log.report(View.Voice.ERROR, "bcl: the source has errors, so the device keeps its program");
                return;
            }
            Optional<LiveCompiler.Source> old = running;
            running = source();
            debugSession.ifPresent(open -> open.follow(old.orElseThrow(), running.orElseThrow()));
            device.replace(next.get());
            log.report(View.Voice.PANEL, "bcl: compiled " + summary().program() + " again");
            interrupt(Halt.Reason.POWER_CYCLE, "power-cycled", this::beginRecording);
        });
    }

    /** What has been recorded so far. It takes as long as running the scenario does. */
    public RecordedSteps.Scenario scenario(boolean beside) {
        RecordedSteps script = device.call(() -> {
            List<String> checked = recording.settled(now());
            if (checked.isEmpty() && !recording.isFull()) {
                checked = readout.worthChecking();
            }
            return new RecordedSteps(recording, now(), readout.values(checked));
        });
        String target = application.target().name();
        return liveCompiler.isPresent()
                ? script.tried(liveCompiler.get(), target, options, beside)
                : script.untried(application.main().info().files().get(0).name(), target, options);
    }

    @Override
    public void close() {
        liveCompiler.ifPresent(compiler -> compiler.unwatch(reloader));
    }
}
