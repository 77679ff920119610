package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayDeque;
import java.util.Deque;

/** The text messages that the modem has received, and ONSMS. */
@Library("ewon")
public final class SmsInbox {
    private static final int CAPACITY = 100;

    /** A received message. */
    public record Sms(String from, String date, String text) {}

    private static final Sms NONE = new Sms("", "", "");

    private final Machine machine;
    private final DeviceClock clock;
    private final EventLog log;
    private final Handler handler;
    private final Deque<Sms> unread = new ArrayDeque<>();
    private Sms current = NONE;

    public SmsInbox(Machine machine, DeviceClock clock, RequestQueue queue, EventLog log) {
        this.machine = machine;
        this.clock = clock;
        this.log = log;
        this.handler = queue.handler();
    }

    @Builtin(
            name = "ONSMS",
            effect = Effect.TIMED,
            usage = "ONSMS [action$]",
            summary = "Sets the action for a received text message.")
    public void onSms(String action) {
        handler.set(action);
    }

    @Builtin(name = "ONSMS", effect = Effect.TIMED)
    public void onSms() {
        onSms("");
    }

    /** With control of the device: adds a received message, and posts ONSMS. */
    public void receive(String from, String text) {
        if (unread.size() == CAPACITY) {
            log.add(EventLog.WARNING, "modem", "An SMS is dropped: " + CAPACITY + " are unread");
            return;
        }
        unread.add(new Sms(from, Dates.show(clock.seconds()), text));
        machine.externalChange();
        handler.fire(0);
    }

    /** Makes the oldest unread message the current one, and returns whether there was any. */
    public boolean next() {
        if (unread.isEmpty()) {
            return false;
        }
        current = unread.remove();
        machine.progressed();
        return true;
    }

    public Sms current() {
        return current;
    }

    public void reset() {
        unread.clear();
        current = NONE;
    }
}
