package dev.bcl.hal.flexy.services;

import dev.bcl.hal.flexy.settings.Fields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import org.jspecify.annotations.Nullable;

/** While NtpEnable is 1, sets the clock at the start and then every NtpInterval minutes. */
public final class TimeKeeping {
    private static final int MINUTES_A_DAY = 1440;

    private final Machine machine;
    private final Settings settings;
    private final Messages messages;
    private boolean running;
    private int minutes;
    private @Nullable Timer next;

    public TimeKeeping(Machine machine, Settings settings, Messages messages) {
        this.machine = machine;
        this.settings = settings;
        this.messages = messages;
        settings.onChange(this::follow);
    }

    public void start() {
        running = true;
        follow();
    }

    public void stop() {
        running = false;
        follow();
    }

    private void follow() {
        Fields system = settings.system();
        int wanted = running && system.get("NtpEnable").equals("1")
                ? system.number("NtpInterval", 1, 365 * MINUTES_A_DAY, MINUTES_A_DAY)
                : 0;
        if (wanted != minutes) {
            minutes = wanted;
            if (next != null) {
                next.cancel();
            }
            next = wanted == 0 ? null : machine.at(machine.now(), this::synchronize);
        }
    }

    private void synchronize() {
        messages.synchronizeTime();
        next = machine.at(machine.now() + minutes * 60L * Machine.SECOND, this::synchronize);
    }
}
