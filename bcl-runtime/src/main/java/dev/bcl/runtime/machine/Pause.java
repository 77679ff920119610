package dev.bcl.runtime.machine;

import java.util.function.BooleanSupplier;

/** Suspends a program for a debugger. Device time stands still, while posted actions and host calls still run. */
public final class Pause {
    private Pause() {}

    /**
     * On the device's thread, where every variable can be read: returns once a condition holds. It is tested after the
     * listeners have been told of all changes, and again after each post and host call.
     *
     * @throws Halt if the host stops or restarts the device meanwhile
     */
    public static void until(Machine machine, BooleanSupplier over) {
        machine.clock.hold();
        try {
            while (true) {
                machine.gate.runPosted();
                machine.observer.run();
                machine.haltIfAsked();
                if (over.getAsBoolean()) {
                    return;
                }
                machine.gate.park(Machine.SECOND);
            }
        } finally {
            machine.clock.start();
        }
    }
}
