package dev.bcl.runtime.barix.handles;

import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;

/** READ on a run of bytes: as they come, by lines, in blocks that a pause ends, or from behind a pattern. */
public final class StreamReader {
    /** Where the bytes come from. */
    public interface Source {
        /** Takes up to {@code count} bytes without waiting, and says how many. */
        int take(byte[] into, int offset, int count);

        /** Whether every byte that there will ever be has been taken. */
        boolean exhausted();
    }

    /** The result of {@link #line} when there is no whole line, as distinct from an empty one. */
    public static final int NOTHING = -1;

    private final Machine machine;
    private final Edition edition;
    private final Source source;
    private final int lengthAtEnd;
    private byte[] data = new byte[1024];
    private int start;
    private int end;

    /** How many of the held bytes are known not to end a line. */
    private int scanned;

    /** The last line ended in CR, so an LF that comes next belongs to it. */
    private boolean afterReturn;

    /** The pattern that has already been skipped, while the data after it has yet to arrive. */
    private String found = "";

    /** Reads give {@code lengthAtEnd} once the source is exhausted. */
    public StreamReader(Machine machine, Edition edition, Source source, int lengthAtEnd) {
        this.machine = machine;
        this.edition = edition;
        this.source = source;
        this.lengthAtEnd = lengthAtEnd;
    }

    /** The LASTLEN of a READ whose pattern is not there. */
    public static int patternMissed(Edition edition) {
        return edition == Edition.OF_2004 ? -1 : 0;
    }

    /** The result of a READ that finds nothing. Unconfirmed: unless it wants a line, it empties the variable. */
    public static int nothing(Buffer into, int mode) {
        if (mode != Stream.LINE) {
            into.set("");
        }
        return 0;
    }

    public static boolean endsLine(byte character) {
        return character == '\r' || character == '\n';
    }

    /** Where a pattern first starts between two offsets, or -1. */
    public static int indexOf(String pattern, byte[] bytes, int from, int to) {
        for (int at = from; at + pattern.length() <= to; at++) {
            int same = 0;
            while (same < pattern.length() && bytes[at + same] == (byte) pattern.charAt(same)) {
                same++;
            }
            if (same == pattern.length()) {
                return at;
            }
        }
        return -1;
    }

    /** As {@link Stream#read}. */
    public int read(Buffer into, int mode, String pattern) {
        if (!pattern.isEmpty() && !pattern.equals(found)) {
            if (!skipPast(pattern)) {
                return patternMissed(edition);
            }
            found = pattern;
        }
        int count = mode == Stream.LINE ? line(into) : block(into, mode);
        if (count != NOTHING) {
            found = "";
            return count;
        }
        int none = nothing(into, mode);
        return lengthAtEnd != 0 && source.exhausted() ? lengthAtEnd : none;
    }

    /** Reads a line, or as much of a long one as fits, and gives its length or {@link #NOTHING}. */
    public int line(Buffer into) {
        int room = into.capacity() - 1;
        while (true) {
            int held = pull(room + 1);
            int limit = Math.min(held, room + 1);
            int length = Math.min(scanned, limit);
            while (length < limit && !endsLine(data[start + length])) {
                length++;
            }
            scanned = length;
            if (length == limit) {
                // Unconfirmed: text that the end of the stream cuts off counts as a line.
                boolean complete = held > room || (held > 0 && source.exhausted());
                return complete ? deliver(into, Math.min(held, room)) : NOTHING;
            }
            boolean wanted = length > 0 || edition != Edition.OF_2004;
            if (wanted) {
                deliver(into, length);
            }
            afterReturn = data[start] == '\r';
            drop(1);
            pull(1);
            if (wanted) {
                return length;
            }
        }
    }

    /** How many bytes have been taken from the source but not yet read. */
    public int held() {
        return afterReturn ? pull(1) : end - start;
    }

    /** Discards the buffered bytes, as after a SEEK. */
    public void clear() {
        start = end;
        scanned = 0;
        afterReturn = false;
        found = "";
    }

    private int block(Buffer into, int pauseMillis) {
        int want = into.capacity();
        int held = pull(want);
        if (held == 0) {
            return NOTHING;
        }
        // Unconfirmed: in both editions the timeout is a pause in the data, so each byte starts it again.
        while (pauseMillis > 0 && held < want && awaitMore(held, want, pauseMillis)) {
            held = pull(want);
        }
        return deliver(into, Math.min(held, want));
    }

    private boolean awaitMore(int held, int want, int millis) {
        machine.waitForOutside(
                () -> pull(want) > held || source.exhausted(), machine.now() + millis * Machine.MILLISECOND);
        return end - start > held;
    }

    private boolean skipPast(String pattern) {
        while (true) {
            int held = pull(pattern.length());
            if (held < pattern.length()) {
                // The tail is kept while the rest of a pattern can still follow it.
                if (held > 0 && source.exhausted()) {
                    drop(held);
                }
                return false;
            }
            int at = indexOf(pattern, data, start, end);
            if (at >= 0) {
                drop(at - start + pattern.length());
                return true;
            }
            drop(held - pattern.length() + 1);
        }
    }

    private int deliver(Buffer into, int count) {
        into.fill(data, start, count);
        drop(count);
        return count;
    }

    private void drop(int count) {
        start += count;
        scanned = 0;
        machine.progressed();
    }

    /** Tries to hold at least {@code want} bytes, and says how many are held. */
    private int pull(int want) {
        if (end - start < want) {
            if (start > 0 || want > data.length) {
                byte[] target = want > data.length ? new byte[want] : data;
                System.arraycopy(data, start, target, 0, end - start);
                data = target;
                end -= start;
                start = 0;
            }
            end += source.take(data, end, data.length - end);
        }
        if (afterReturn && start < end) {
            afterReturn = false;
            if (data[start] == '\n') {
                start++;
                return pull(want);
            }
        }
        return end - start;
    }
}
