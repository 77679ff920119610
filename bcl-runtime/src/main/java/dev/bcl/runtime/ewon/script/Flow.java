package dev.bcl.runtime.ewon.script;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jumps and calls whose target is known only at run time. */
@Library("ewon")
@SuppressWarnings("DoNotCallSuggester") // Generated code calls some of these to be unwound.
public final class Flow {
    private static final int MAX_DEPTH = 10_000;

    private final Machine machine;
    private @Nullable EntryPoints entries;

    public Flow(Machine machine) {
        this.machine = machine;
    }

    /** Reads the entry points of the program that has just been loaded. */
    void bind() {
        entries = new EntryPoints(machine.loaded().orElseThrow());
    }

    EntryPoints entries() {
        return Objects.requireNonNull(entries);
    }

    @Builtin(name = ".label", effect = Effect.PURE)
    public int label(String name) {
        int entry = entries().label(name);
        if (entry == EntryPoints.NONE) {
            throw new Fault(
                    EwonErrors.LABEL_NOT_FOUND,
                    "there is no label " + Errors.quote(name) + entries().suggestLabel(name));
        }
        return entry;
    }

    /** The index of a name in a blank-separated list of labels, or -1. */
    @Builtin(name = ".among", effect = Effect.PURE, safe = true)
    public static int among(String name, String labels) {
        return Arrays.asList(labels.split(" ", 0)).indexOf(name.trim().toUpperCase(Locale.ROOT));
    }

    /** Unwinds all calls, and goes on at a label. */
    @Builtin(name = ".leaveFor", effect = Effect.RUNS_CODE)
    public static void leaveFor(int entry) {
        throw new RequestExit(entry);
    }

    @Builtin(name = ".end", effect = Effect.RUNS_CODE)
    public static void end() {
        throw new RequestExit(EntryPoints.NONE);
    }

    @Builtin(name = ".returned", effect = Effect.TIMED)
    public static void returned() {
        throw new Fault(EwonErrors.RETURN_WITHOUT_GOSUB, "RETURN without GOSUB");
    }

    /** Raises what the front end found wrong with a statement. */
    @Builtin(name = ".fail", effect = Effect.TIMED)
    public static void fail(int number, String reason) {
        throw new Fault(number, reason);
    }

    /** Calls a subroutine, or a function whose arguments are in place. */
    @Builtin(name = ".call", effect = Effect.RUNS_CODE)
    public void call(int entry) {
        int depth = machine.depth;
        Checks.call(depth, MAX_DEPTH);
        machine.depth = depth + Core.LEVEL;
        try {
            machine.proceed(entries().code, entry);
        } finally {
            machine.depth = depth;
        }
    }
}
