package dev.bcl.runtime.ewon.script;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.List;

/** What happens after an error: LSTERR, RESUMENEXT and ONERROR. */
@Library("ewon")
public final class ErrorTrap {
    static final int NO_ERROR = -1;

    private static final int RESUME = 1;
    private static final int NO_HANDLER = 4;
    private static final int SILENT = 8;

    private final Machine machine;
    private final ScriptLog log;
    private final Handler handler;
    private int mode;
    private int last = NO_ERROR;
    /** Whether the running request is ONERROR's, whose own errors must not post it again and again. */
    boolean handling;

    public ErrorTrap(Machine machine, RequestQueue queue, ScriptLog log) {
        this.machine = machine;
        this.log = log;
        this.handler = queue.handler(() -> false);
    }

    @Builtin(
            name = "ONERROR",
            effect = Effect.TIMED,
            usage = "ONERROR [action$]",
            summary = "Sets the action that follows an error; EVTINFO is its code.")
    public void onError(String action) {
        handler.set(action);
    }

    @Builtin(name = "ONERROR", effect = Effect.TIMED)
    public void onError() {
        onError("");
    }

    public int mode() {
        return mode;
    }

    public void setMode(int bits) {
        mode = bits;
    }

    public int last() {
        return last;
    }

    public void setLast(int number) {
        last = number;
    }

    /** After a fault in a statement: returns if the program goes on with the next one. */
    @Builtin(name = ".resume", effect = Effect.TIMED)
    public void resume() {
        Fault fault = machine.lastFault();
        if ((mode & RESUME) == 0) {
            throw fault;
        }
        note(fault, true);
    }

    /** A fault has ended its request. */
    void ended(Fault fault) {
        note(fault, false);
    }

    private void note(Fault fault, boolean resumed) {
        last = fault.number(machine.loaded().orElseThrow().type().info());
        boolean posts = handler.isSet() && (mode & NO_HANDLER) == 0 && !handling;
        if (posts) {
            handler.fireAsErrorHandler(last);
        }
        boolean taken = posts || resumed;
        if (taken && (mode & SILENT) != 0) {
            return;
        }
        List<Frame> chain = machine.reporter().locate(fault);
        String text = fault.getMessage() + " (error " + last + ")";
        log.scriptError((chain.isEmpty() ? "" : "line " + chain.get(0).line() + ": ") + text);
        if (taken) {
            machine.reporter().handled(fault, text);
        } else {
            machine.reporter().unhandled(fault);
        }
    }
}
