package dev.bcl.runtime.barix.system;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The date and time as {@code _DTS_} counts them: seconds since 1970, in UTC. */
@Library({"bcl", "bcl-2004"})
public final class WallClock {
    private static final int STAMP_LENGTH = 12;

    /** Unconfirmed: years of two digits from this one on lie in the last century. */
    private static final int FIRST_YEAR = 70;

    private final Machine machine;
    private final long startSeconds;
    private final int startNanos;
    private int offset;

    public WallClock(Machine machine) {
        this.machine = machine;
        Instant start = machine.timing().start();
        startSeconds = start.getEpochSecond();
        startNanos = start.getNano();
    }

    @Builtin(name = ".seconds", effect = Effect.TIMED)
    public int seconds() {
        machine.polled();
        return hostSeconds() + offset;
    }

    @Builtin(name = ".setSeconds", effect = Effect.TIMED)
    public void setSeconds(int seconds) {
        offset = seconds - hostSeconds();
    }

    /** Unconfirmed: text that is no date gives 0. */
    @Builtin(
            name = "STIME",
            effect = Effect.PURE,
            only = "bcl",
            usage = "STIME(stamp$)",
            summary = "The seconds since 1970 for a time written as YYMMDDhhmmss; 0 if it is not one.")
    public int parse(String stamp) {
        if (stamp.length() < STAMP_LENGTH) {
            return 0;
        }
        int[] fields = new int[STAMP_LENGTH / 2];
        for (int i = 0; i < STAMP_LENGTH; i++) {
            int digit = stamp.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return 0;
            }
            fields[i / 2] = fields[i / 2] * 10 + digit;
        }
        int year = fields[0] + (fields[0] >= FIRST_YEAR ? 1900 : 2000);
        try {
            return (int) LocalDateTime.of(year, fields[1], fields[2], fields[3], fields[4], fields[5])
                    .toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            return 0;
        }
    }

    /** Unconfirmed: a restart forgets the time that a program has set, as if the device asked a time server. */
    public void reset() {
        offset = 0;
    }

    /** The seconds of {@link Machine#date}, without making an object for each poll. */
    private int hostSeconds() {
        return (int) (startSeconds + (startNanos + machine.now()) / Machine.SECOND);
    }
}
