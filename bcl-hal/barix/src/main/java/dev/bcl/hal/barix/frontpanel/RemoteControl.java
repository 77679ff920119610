package dev.bcl.hal.barix.frontpanel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.strings.Buffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Handle -3: the commands of an infrared remote control, which the point {@code ir.code} sends. */
public final class RemoteControl implements Stream, PointSpace {
    private static final String POINT = "ir.code";
    private static final String TABLE = "remote.ini";
    private static final String REPEAT = "*";
    private static final int MAX_CODE_LENGTH = 64;
    private static final int MAX_FILE_BYTES = 65_536;

    /** Unconfirmed: the length of the queue. */
    private static final int MAX_QUEUED = 16;

    private final Machine machine;
    private final Changes changes;
    private final Supplier<FileSource> flash;
    private final Queue<String> waiting = new ArrayDeque<>();
    private String last = "";

    public RemoteControl(Machine machine, Changes changes, Supplier<FileSource> flash) {
        this.machine = machine;
        this.changes = changes;
        this.flash = flash;
    }

    @Override
    public int mediaType() {
        return 0;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        String code = waiting.poll();
        if (code == null) {
            return StreamReader.nothing(into, BINARY);
        }
        String text = String.format(Locale.ROOT, "%03d,%s", code.equals(REPEAT) ? 0 : lineOf(code), code);
        return Payload.deliver(machine, "remote control command", text.getBytes(ISO_8859_1), into);
    }

    @Override
    public int write(Buffer data, int length) {
        throw new Fault(BclErrors.STREAM_TYPE, "handle -3 is the infrared receiver, which can only be read");
    }

    @Override
    public String prefix() {
        return "ir";
    }

    @Override
    public Point find(String name) {
        if (!name.equalsIgnoreCase("code")) {
            throw new PointException("there is no point ir." + name + "; the remote control is " + POINT);
        }
        return new PeripheralPoint(POINT, true, () -> last, RemoteControl::code, code -> receive((String) code));
    }

    /** Forgets the commands that have not been read. */
    public void reset() {
        waiting.clear();
    }

    private static String code(Object value) {
        String code = Values.text(POINT, value, MAX_CODE_LENGTH).strip();
        if (code.isEmpty()) {
            throw new PointException(POINT + " takes a command such as 'NE: 00FED02F', or * for a repeat");
        }
        // A space is awkward on a command line, so NE:00FED02F is accepted for "NE: 00FED02F".
        return code.replaceFirst(":\\s*", ": ");
    }

    private void receive(String code) {
        last = code;
        changes.announce(POINT, code);
        if (waiting.size() < MAX_QUEUED) {
            waiting.add(code);
        } else {
            machine.reporter()
                    .noticeOfDevice("a remote control command is lost, because " + MAX_QUEUED + " have not been read");
        }
    }

    private int lineOf(String code) {
        Pattern start =
                Pattern.compile(Pattern.quote(code.replace(" ", "")) + "(?!\\p{Alnum})", Pattern.CASE_INSENSITIVE);
        List<String> lines = table().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (start.matcher(lines.get(i).strip().replaceFirst(":\\s*", ":")).lookingAt()) {
                return i + 1;
            }
        }
        return 0;
    }

    private String table() {
        FileSource files = flash.get();
        if (files.find(TABLE).filter(entry -> !entry.directory()).isEmpty()) {
            return "";
        }
        byte[] bytes = new byte[MAX_FILE_BYTES];
        int count = files.read(TABLE, 0, bytes, 0, bytes.length);
        boolean wide = (bytes[0] & 0xFE) == 0xFE;
        return new String(bytes, 0, count, wide ? StandardCharsets.UTF_16 : UTF_8).replace("\uFEFF", "");
    }
}
