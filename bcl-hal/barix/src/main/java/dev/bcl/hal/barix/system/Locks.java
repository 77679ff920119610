package dev.bcl.hal.barix.system;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The LOCK statement, which pauses the network services, turns some of them off, or restarts the device. */
@Library({"bcl", "bcl-2004"})
public final class Locks {
    private static final int SERVICES = 0xFFFF;

    private final Machine machine;
    private final Setup setup;

    /** The services that the program has turned off and on, whatever SETUP says. */
    private int locked;

    private int unlocked;

    /** Whether {@code LOCK 1} is in force. */
    private boolean servicesPaused;

    private @Nullable Runnable pause;
    private @Nullable BooleanSupplier resume;

    public Locks(Machine machine, Setup setup) {
        this.machine = machine;
        this.setup = setup;
    }

    @Builtin(
            name = "LOCK",
            effect = Effect.BLOCKS,
            only = "bcl",
            usage = "LOCK mode [, services]",
            summary =
                    "1 makes the services wait until 0; 2 and 3 restart the device; with a mask, 1 turns those services off and 0 turns them on.")
    public void lock(int mode) {
        checkOrRestart(mode);
        if (setServicesPaused(mode == 1)) {
            // Let the waiting requests run now, since the program may lock again before its next safepoint.
            machine.waitFor(() -> true, machine.now(), false);
        }
    }

    /** Returns true if this resumes the services and a request has been waiting. */
    private boolean setServicesPaused(boolean wanted) {
        boolean changes = servicesPaused != wanted;
        servicesPaused = wanted;
        if (changes && wanted && pause != null) {
            pause.run();
        }
        return changes && !wanted && resume != null && resume.getAsBoolean();
    }

    /**
     * Sets the callbacks for {@code LOCK 1} and {@code LOCK 0}. The second returns whether any request has been
     * waiting.
     */
    public void onPause(Runnable pauseServices, BooleanSupplier resumeServices) {
        pause = pauseServices;
        resume = resumeServices;
        if (servicesPaused) {
            pauseServices.run();
        }
    }

    private void checkOrRestart(int mode) {
        if (mode == 2 || mode == 3) {
            String message =
                    "LOCK " + mode + " restarts the device" + (mode == 3 ? "; there is no boot loader to stop in" : "");
            machine.reporter().notice(message);
            throw new Halt(Halt.Reason.REBOOT, message);
        }

        if (mode != 0 && mode != 1) {
            throw new Fault(BclErrors.PARAMETER, "LOCK has no mode " + mode + "; use 0 to 3");
        }
    }

    /** Unconfirmed: services outside the mask stay as they are. */
    @Builtin(name = "LOCK", effect = Effect.TIMED, only = "bcl")
    public void lock(int mode, int services) {
        checkOrRestart(mode);
        if (mode == 1) {
            locked |= services;
        } else {
            locked &= ~services;
            unlocked |= services;
        }
    }

    /** The services that are turned off, in the bits of LOCK's mask. */
    public int lockedServices() {
        return ((setup.lockMask() & ~unlocked) | locked) & SERVICES;
    }

    public boolean locks(Lockable service) {
        return (lockedServices() & 1 << service.bit) != 0;
    }

    /** Resumes the services when the program has ended. */
    public void release() {
        setServicesPaused(false);
    }

    /** Returns to the mask in SETUP. */
    public void reset() {
        locked = 0;
        unlocked = 0;
    }
}
