package dev.bcl.hal.flexy.outside;

import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.runtime.machine.Machine;

/** Puts the reason for a failure into the event log, and once on the console. */
public record ErrorLog(Machine machine, EventLog log, String source) {
    private static final int MAX_LENGTH = 400;

    /** From any thread. The text may quote a server, so it is cut and kept to one line. */
    public void report(String text) {
        String line = ConfigFiles.deviceText(text.substring(0, Math.min(MAX_LENGTH, text.length())))
                .replaceAll("\\p{Cntrl}+", " ")
                .strip();
        machine.post(() -> {
            log.add(EventLog.ERROR, source, line);
            machine.reporter().noticeOfDevice(line);
        });
    }

    /** From any thread: a line for the event log alone. */
    public void trace(String text) {
        machine.post(() -> log.add(EventLog.TRACE, source, ConfigFiles.deviceText(text)));
    }
}
