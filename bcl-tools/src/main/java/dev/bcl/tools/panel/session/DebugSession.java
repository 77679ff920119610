package dev.bcl.tools.panel.session;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Repl;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.state.StateException;
import dev.bcl.tools.debug.Debugger;
import dev.bcl.tools.debug.Hooks;
import dev.bcl.tools.debug.LiveCompiler;
import dev.bcl.tools.debug.Place;
import dev.bcl.tools.debug.ReplInput;
import dev.bcl.tools.panel.recording.Recording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The breakpoints, steps and console input for the debugger of one device. Any thread may call it. */
public final class DebugSession {
    private static final int MAX_LINE_LENGTH = 1000;

    private final Controller device;
    private final Machine machine;
    private final LiveCompiler liveCompiler;
    private final PanelModel model;
    private final ConsoleLog log;
    private final Supplier<Recording> recording;
    private final Supplier<Map<String, Object>> variables;
    private final Debugger debugger;
    private volatile boolean paused;
    private int stops;

    DebugSession(
            Controller device,
            PanelModel model,
            LiveCompiler liveCompiler,
            ConsoleLog log,
            Supplier<Recording> recording,
            Supplier<Map<String, Object>> variables) {
        this.variables = variables;
        this.device = device;
        this.machine = device.library(Machine.class);
        this.model = model;
        device.act(model::keepRunning);
        this.liveCompiler = liveCompiler;
        this.log = log;
        this.recording = recording;
        debugger = new Debugger(machine, device.library(Hooks.class), stop -> {
            paused = true;
            stops++;
            stop.before().ifPresent(place -> recording.get().stopped(machine.now(), place));
        });
    }

    boolean isPaused() {
        return paused;
    }

    /** With control of the device. */
    View.Debugging view() {
        Optional<Debugger.Stop> stop = debugger.stopped();
        return new View.Debugging(
                debugger.breakpoints(),
                stops,
                stop.isPresent() && stop.get().before().isEmpty(),
                View.calls(stop.map(Debugger.Stop::chain).orElse(List.of())),
                new LinkedHashMap<>(stop.map(Debugger.Stop::locals).orElse(Map.of())));
    }

    /**
     * Sets a breakpoint on a line, or on the next that has a statement.
     *
     * @throws IllegalArgumentException if there is none
     */
    public void breakAt(String where) {
        List<LiveCompiler.Listing> files = liveCompiler.source().files();
        Place wanted = Place.parse(where, files.get(0).name());
        LiveCompiler.Listing file = files.stream()
                .filter(listing -> listing.name().equalsIgnoreCase(wanted.file()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the program has no file " + wanted.file()));
        int line = file.stops().stream()
                .filter(stop -> stop >= wanted.line())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no statement that can run is on or after line " + wanted.line() + " of " + file.name()));
        arm(() -> debugger.setBreakpoint(new Place(file.name(), line), true));
    }

    public void clear(String where) {
        arm(() -> debugger.setBreakpoint(
                Place.parse(where, liveCompiler.source().files().get(0).name()), false));
    }

    public void clearAll() {
        arm(debugger::clearBreakpoints);
    }

    /** With control of the device: keeps each breakpoint on its statement when the source has changed. */
    void follow(LiveCompiler.Source old, LiveCompiler.Source now) {
        List<Place> places = debugger.breakpoints();
        debugger.clearBreakpoints();
        places.forEach(
                place -> MovedLines.follow(place, old, now).ifPresent(moved -> debugger.setBreakpoint(moved, true)));
    }

    public void pause() {
        arm(() -> {
            if (device.outcome() == Controller.Phase.RUNNING) {
                debugger.pause();
            }
        });
    }

    public void resume(Debugger.Move move) {
        device.act(() -> {
            paused = false;
            debugger.resume(move);
        });
    }

    private void arm(Runnable change) {
        device.act(() -> {
            change.run();
            recording.get().armed(machine.now());
        });
    }

    public void setLocal(String name, String value) {
        device.act(() -> {
            Map<String, Object> locals =
                    debugger.stopped().map(Debugger.Stop::locals).orElse(Map.of());
            Object old = locals.get(name);
            if (old == null) {
                throw new IllegalArgumentException("the program is not stopped in a routine with a local " + name);
            }
            locals.put(name, like(old, name, value));
        });
    }

    private static Object like(Object old, String name, String value) {
        if (old instanceof Integer) {
            return Values.int32(name, value);
        } else if (old instanceof Long) {
            return Values.integer(name, value, 0, 0xFFFF_FFFFL);
        }
        return old instanceof Float ? (Object) Values.real(name, value) : Values.text(name, value, Integer.MAX_VALUE);
    }

    /** Has a line run soon. It and its outcome go to the console. */
    public void type(String input) {
        String line = input.strip();
        if (line.isEmpty() || line.length() > MAX_LINE_LENGTH || line.chars().anyMatch(c -> c < ' ' && c != '\t')) {
            throw new IllegalArgumentException(
                    "the console takes one line of up to " + MAX_LINE_LENGTH + " characters");
        }
        device.act(() -> log.add(View.Voice.COMMAND, line));
        Instance program = device.call(() -> machine.loaded().orElseThrow());
        try {
            ReplInput code = device.withPart(Repl.class, prompt -> replInput(prompt, line))
                    .orElseGet(() -> liveCompiler.compile(line, program, device.call(this::before)));
            device.act(() -> debugger.run(() -> start(code, program)));
        } catch (IllegalArgumentException e) {
            device.act(() -> log.add(View.Voice.ERROR, String.valueOf(e.getMessage())));
        }
    }

    private static ReplInput replInput(Repl prompt, String line) {
        return (machine, libraries, locals) -> prompt.run(line, locals);
    }

    private Optional<Place> before() {
        return debugger.stopped().flatMap(Debugger.Stop::before);
    }

    private void start(ReplInput code, Instance program) {
        if (code.mayWait() && before().isEmpty()) {
            model.runAside(() -> run(code, program));
        } else {
            run(code, program);
        }
    }

    private Map<String, Object> locals() {
        return debugger.stopped().map(Debugger.Stop::locals).orElseGet(HashMap::new);
    }

    /** An error in console input does not end the program. */
    private void run(ReplInput code, Instance program) {
        if (machine.loaded().orElseThrow().code() != program.code()) {
            log.add(View.Voice.ERROR, "the program has started again meanwhile");
            return;
        }
        Map<String, Object> before = variables.get();
        try {
            code.run(machine, device::library, locals()).ifPresent(value -> log.add(View.Voice.RESULT, value));
            // A scenario has no console, but can set what the line has assigned.
            variables.get().forEach((point, value) -> {
                if (!value.equals(before.get(point))) {
                    recording.get().set(machine.now(), point, value, paused);
                }
            });
        } catch (Fault | Halt e) {
            if (!((e instanceof Halt ? e.getCause() : e) instanceof Fault fault)) {
                throw e;
            }
            log.add(
                    View.Voice.ERROR,
                    new Failure(
                                    String.valueOf(fault.getMessage()),
                                    fault.number(program.type().info()),
                                    List.of())
                            .toString()
                            .replaceFirst("^bcl: error: ", ""));
        } catch (OutsideException | StateException e) {
            log.add(View.Voice.ERROR, String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            log.add(View.Voice.ERROR, "calls are nested too deep");
        } finally {
            machine.reporter().flush();
            machine.wake();
        }
    }
}
