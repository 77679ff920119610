package dev.bcl.runtime.ewon.script;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The BASIC task. It runs one request after another, and never interrupts one. */
@Library("ewon")
public final class Script {
    /** RUNSRC after an upload of the program. */
    public static final int BY_UPLOAD = 2;

    private static final int BY_GO = 3;
    private static final int BY_BOOT = 4;
    /** Taking a request from the queue costs this many tokens, so that even an empty one takes time. */
    private static final int REQUEST_COST = 5;

    private final Machine machine;
    private final Flow flow;
    private final RequestQueue queue;
    private final ErrorTrap errors;
    private final Globals globals;
    private final Screen screen;
    private final CyclicSection cyclicSection;
    private final List<Runnable> afterInit = new ArrayList<>();
    private final List<Runnable> atStop = new ArrayList<>();
    private final List<BooleanSupplier> keepAliveConditions = new ArrayList<>();
    private RequestQueue.@Nullable Request cyclic;
    private int source;
    private int nextSource = BY_BOOT;
    private int info;

    public Script(
            Machine machine,
            DeviceClock clock,
            Flow flow,
            RequestQueue queue,
            ErrorTrap errors,
            Globals globals,
            Screen screen) {
        this.machine = machine;
        this.flow = flow;
        this.queue = queue;
        this.errors = errors;
        this.globals = globals;
        this.screen = screen;
        this.cyclicSection = new CyclicSection(machine, clock, globals, queue);
    }

    /** Adds an action that runs each time the init section has ended. */
    public void afterInit(Runnable action) {
        afterInit.add(action);
    }

    /** Adds an action that releases a resource of the script's when the script stops or restarts. */
    public void atStop(Runnable action) {
        atStop.add(action);
    }

    /** Keeps the device running while a condition holds, even if the script has nothing left to do. */
    public void stayUpWhile(BooleanSupplier condition) {
        keepAliveConditions.add(condition);
    }

    /** The value of EVTINFO. */
    public int info() {
        return info;
    }

    /** The value of RUNSRC. */
    public int source() {
        return source;
    }

    /** Prepares for another program to replace this one. {@code why} is what its RUNSRC will show. */
    public void startsNextBy(int why) {
        nextSource = why;
        globals.clear();
    }

    /** Runs the loaded program from boot. Returns when nothing can ever make it run again. */
    public void run() {
        flow.bind();
        queue.strings.reset();
        begin(nextSource);
        nextSource = BY_BOOT;
        BooleanSupplier hasWorkOrIsOver = () -> queue.size() > 0 || isOver();
        while (true) {
            RequestQueue.Request request = queue.take();
            if (request != null) {
                serve(request);
            } else if (isOver()) {
                return;
            } else {
                machine.waitFor(hasWorkOrIsOver, Machine.FOREVER, false);
            }
        }
    }

    private boolean isOver() {
        if (queue.canGetMore()) {
            return false;
        }
        for (BooleanSupplier condition : keepAliveConditions) {
            if (condition.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private void begin(int why) {
        source = why;
        info = 0;
        errors.setMode(0);
        errors.setLast(ErrorTrap.NO_ERROR);
        queue.post(new RequestQueue.Request(RequestQueue.Kind.INIT, Action.at(CompiledProgram.MAIN), 0, null));
        if (flow.entries().cyclic() != EntryPoints.NONE) {
            cyclic = new RequestQueue.Request(
                    RequestQueue.Kind.CYCLIC, Action.at(flow.entries().cyclic()), 0, null);
            queue.post(cyclic);
        }
    }

    @SuppressWarnings("ReferenceEquality") // After GO, the request of the earlier run is not posted again.
    private void serve(RequestQueue.Request request) {
        if (request.kind() == RequestQueue.Kind.CYCLIC) {
            cyclicSection.beforeRun();
            execute(request);
            if (request == cyclic) {
                cyclicSection.awaitNextRun();
            }
            if (request == cyclic) {
                queue.post(request);
            }
        } else if (request.kind() == RequestQueue.Kind.CALL) {
            answer(request, Objects.requireNonNull(request.caller()));
        } else {
            info = request.info();
            execute(request);
            if (request.kind() == RequestQueue.Kind.INIT) {
                afterInit.forEach(Runnable::run);
            }
        }
    }

    private void answer(RequestQueue.Request request, RequestQueue.Caller caller) {
        screen.page(caller.page());
        try {
            globals.setParameters(caller.parameters());
            Fault fault = execute(request);
            if (fault != null) {
                caller.done().completeExceptionally(fault);
            }
        } catch (Fault fault) {
            caller.done().completeExceptionally(fault);
        } finally {
            screen.page(null);
            caller.done().complete(caller.page().toString());
        }
    }

    /** Gives the error that ended the request, if one did. */
    private @Nullable Fault execute(RequestQueue.Request request) {
        errors.handling = request.kind() == RequestQueue.Kind.ERROR;
        Fault fault;
        try {
            follow(request.action());
            errors.setLast(ErrorTrap.NO_ERROR);
            return null;
        } catch (Fault raised) {
            fault = raised;
        } catch (StackOverflowError e) {
            fault = new Fault(EwonErrors.TOO_DEEP, "calls are nested too deep");
            fault.setStackTrace(e.getStackTrace());
        } catch (OutOfMemoryError e) {
            fault = new Fault(EwonErrors.OUT_OF_MEMORY, "out of memory: the Java heap is full");
            fault.setStackTrace(e.getStackTrace());
        }
        machine.depth = 0;
        Throwable origin = request.action().origin();
        if (origin != null && machine.reporter().locate(fault).isEmpty()) {
            fault.setStackTrace(origin.getStackTrace());
        }
        errors.ended(fault);
        return fault;
    }

    void follow(Action first) {
        Action action = first;
        while (true) {
            machine.depth = 0;
            machine.fuel -= REQUEST_COST;
            try {
                queue.strings.run(action);
                return;
            } catch (RequestExit exit) {
                if (exit.entry == EntryPoints.NONE) {
                    return;
                }
                action = Action.at(exit.entry);
            }
        }
    }

    /** Stops the script: drops its requests, handlers and timers, and closes its files. Its variables stay. */
    public void stop() {
        cyclic = null;
        atStop.forEach(Runnable::run);
        queue.clear();
    }

    /** Between requests, or in one that ends next: starts the script afresh. */
    public void restart(int why) {
        stop();
        globals.clear();
        begin(why);
    }

    @Builtin(
            name = "HALT",
            effect = Effect.RUNS_CODE,
            usage = "HALT",
            summary = "Stops the script. The gateway goes on.")
    public void halt() {
        stop();
        throw new RequestExit(EntryPoints.NONE);
    }

    @Builtin(
            name = "GO",
            effect = Effect.RUNS_CODE,
            usage = "GO",
            summary = "Starts the script afresh, with no variables, handlers or open files.")
    public void go() {
        restart(BY_GO);
        throw new RequestExit(EntryPoints.NONE);
    }

    @Builtin(
            name = "REBOOT",
            effect = Effect.RUNS_CODE,
            usage = "REBOOT",
            summary = "Restarts the device. What is not saved is lost.")
    @SuppressWarnings("DoNotCallSuggester") // Generated code calls it to be unwound.
    public static void reboot() {
        throw new Halt(Halt.Reason.REBOOT, "REBOOT");
    }
}
