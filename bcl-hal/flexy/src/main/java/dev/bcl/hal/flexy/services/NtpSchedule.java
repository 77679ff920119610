package dev.bcl.hal.flexy.services;

import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import org.jspecify.annotations.Nullable;

/** While NtpEnable is 1, sets the clock at the start and then every NtpInterval minutes. */
public final class NtpSchedule {
    private static final int MINUTES_A_DAY = 1440;

    private final Machine machine;
    private final Settings settings;
    private final Runnable ntpSync;
    private boolean running;
    private int minutes;
    private @Nullable Timer next;

    /** {@code ntpSync} schedules one NTPSYNC. */
    public NtpSchedule(Machine machine, Settings settings, Runnable ntpSync) {
        this.machine = machine;
        this.settings = settings;
        this.ntpSync = ntpSync;
    }

    public void start() {
        running = true;
        reschedule();
    }

    public void stop() {
        running = false;
        reschedule();
    }

    /** Applies NtpEnable and NtpInterval as they are now. */
    public void reschedule() {
        SettingFields system = settings.system();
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
        ntpSync.run();
        next = machine.at(machine.now() + minutes * 60L * Machine.SECOND, this::synchronize);
    }
}
