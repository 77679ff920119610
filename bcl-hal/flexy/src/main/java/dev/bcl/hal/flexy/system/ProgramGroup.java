package dev.bcl.hal.flexy.system;

import dev.bcl.base.program.Effect;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.link.DeviceInfo;
import dev.bcl.hal.flexy.link.NetworkLinks;
import dev.bcl.hal.flexy.services.ScheduledActions;
import dev.bcl.hal.flexy.services.SmsInbox;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.ErrorTrap;
import dev.bcl.runtime.ewon.script.Script;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The group PRG. */
@Library("ewon")
public final class ProgramGroup {
    private static final List<String> READ = List.of(
            "ACTIONID",
            "ACTIONSTAT",
            "EVTINFO",
            "LSTERR",
            "MSEC",
            "NBTAGS",
            "PPPIP",
            "PRIOH",
            "PRION",
            "PRIOT",
            "RESUMENEXT",
            "RUNSRC",
            "SERNUM",
            "SMSREAD",
            "SMSFROM",
            "SMSDATE",
            "SMSMSG",
            "TIMESEC",
            "TRFWD",
            "VPNIP",
            "WANIP");
    private static final List<String> WRITTEN = List.of(
            "ACTIONID",
            "ADSLRST",
            "LSTERR",
            "MDMRST",
            "PPPIP",
            "PRIOH",
            "PRION",
            "PRIOT",
            "RESUMENEXT",
            "SCHRST",
            "SERNUM",
            "TRFWD");

    private final Machine machine;
    private final DeviceClock clock;
    private final Script script;
    private final ErrorTrap errors;
    private final ScheduledActions actions;
    private final Tags tags;
    private final NetworkLinks links;
    private final DeviceInfo deviceInfo;
    private final SmsInbox inbox;
    private final EventLog log;
    /** The fields that only keep what is written to them. */
    private final Map<String, Object> kept = new HashMap<>();

    public ProgramGroup(
            Machine machine,
            DeviceClock clock,
            Script script,
            ErrorTrap errors,
            ScheduledActions actions,
            Tags tags,
            NetworkLinks links,
            DeviceInfo deviceInfo,
            SmsInbox inbox,
            EventLog log) {
        this.machine = machine;
        this.clock = clock;
        this.script = script;
        this.errors = errors;
        this.actions = actions;
        this.tags = tags;
        this.links = links;
        this.deviceInfo = deviceInfo;
        this.inbox = inbox;
        this.log = log;
    }

    @Builtin(
            name = "GETSYS PRG",
            effect = Effect.TIMED,
            usage = "GETSYS PRG, field$",
            summary = "A fact about the running script.")
    public Object get(String field) {
        String name = field.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "ACTIONID" -> actions.actionId();
            case "ACTIONSTAT" -> actions.status();
            case "EVTINFO" -> script.info();
            case "LSTERR" -> errors.last();
            case "MSEC" -> clock.milliseconds();
            case "NBTAGS" -> tags.count();
            case "PPPIP" -> links.ppp().address();
            case "PRIOH", "PRION", "PRIOT" -> kept.getOrDefault(name, 0);
            case "RESUMENEXT" -> errors.mode();
            case "RUNSRC" -> script.source();
            case "SERNUM" -> kept.getOrDefault(name, deviceInfo.serialNumber());
            case "SMSREAD" -> inbox.next() ? 1 : 0;
            case "SMSFROM" -> inbox.current().from();
            case "SMSDATE" -> inbox.current().date();
            case "SMSMSG" -> inbox.current().text();
            case "TIMESEC" -> (int) clock.read();
            case "TRFWD" -> kept.getOrDefault(name, "0.0.0.0");
            case "VPNIP" -> links.vpn().address();
            case "WANIP" -> links.wan().address();
            default -> throw unknown(field, "read", READ);
        };
    }

    @Builtin(
            name = "SETSYS PRG",
            effect = Effect.TIMED,
            usage = "SETSYS PRG, field$, value",
            summary = "Changes how the script runs.")
    public void set(String field, Object value) {
        String name = field.toUpperCase(Locale.ROOT);
        switch (name) {
            case "ACTIONID" -> actions.setActionId(Any.integer(value));
            case "LSTERR" -> errors.setLast(Any.integer(value));
            case "RESUMENEXT" -> errors.setMode(Any.integer(value));
            case "SCHRST" -> {
                Errors.within(Any.integer(value), 1, 1, name);
                actions.cancelWaiting();
            }
            case "PPPIP" -> {
                Errors.within(Any.integer(value), 0, 0, name);
                links.ppp().set(false);
            }
            case "MDMRST", "ADSLRST" -> {
                log.add(EventLog.TRACE, "modem", "The script has reset the modem");
                links.ppp().set(false);
            }
            case "PRIOH", "PRION", "PRIOT", "TRFWD" -> {
                kept.put(name, name.equals("TRFWD") ? Any.text(value) : Any.of(Any.integer(value)));
                machine.reporter().notice(name + " is kept, and has no effect here");
            }
            case "SERNUM" -> kept.put(name, Any.text(value));
            default -> throw unknown(field, "written", WRITTEN);
        }
    }

    private static Fault unknown(String field, String use, List<String> known) {
        return Errors.invalid(
                "PRG has no field " + Errors.quote(field) + " that can be " + use + Spelling.suggest(field, known));
    }

    public void reset() {
        kept.clear();
    }
}
