package dev.bcl.runtime.ewon.streams;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** OPEN, CLOSE, GET, PUT, EOF and WAIT. */
@Library("ewon")
public final class Streams {
    private static final int NUMBERS = 8;
    private static final int MAX_WAITS = 4;
    private static final int DEFAULT_WAIT_SECONDS = 60;
    private static final int READABLE = 1;
    private static final int ABORTED = -1;
    private static final int TIMED_OUT = -2;

    private record Wait(Handler handler, Timer deadline) {}

    private final Machine machine;
    private final RequestQueue queue;
    private final Opener opener;
    private final Map<Integer, Opener.Opened> open = new TreeMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, Wait> waits = new TreeMap<>();

    public Streams(Machine machine, RequestQueue queue, Opener opener) {
        this.machine = machine;
        this.queue = queue;
        this.opener = opener;
    }

    private static int checked(int number) {
        return Errors.within(number, 1, NUMBERS, "a file number");
    }

    private Channel channel(int number) {
        Opener.Opened opened = open.get(checked(number));
        if (opened == null) {
            throw Errors.io("file " + number + " is not open");
        }
        return opened.channel();
    }

    @Builtin(
            name = "OPEN",
            effect = Effect.RUNS_CODE,
            usage = "OPEN name$ FOR TEXT|BINARY INPUT|OUTPUT|APPEND AS number",
            summary = "Opens a file, an export (exp:), a socket (tcp:, udp:) or a serial port (com:) as 1 to 8.")
    public void open(String name, String mode, String access, int number) {
        if (open.containsKey(checked(number))) {
            throw Errors.io("file " + number + " is open already; CLOSE it first");
        }
        open.put(number, opener.open(name, mode.equals("TEXT"), access, open.values(), this::onChannelChange));
        names.put(number, name + " for " + access.toLowerCase(Locale.ROOT));
        machine.progressed();
    }

    @Builtin(name = "CLOSE", effect = Effect.TIMED, usage = "CLOSE number", summary = "Closes a file, if it is open.")
    public void close(int number) {
        Opener.Opened opened = open.remove(checked(number));
        if (opened != null) {
            end(number, ABORTED);
            opened.channel().close();
            machine.progressed();
        }
    }

    @Builtin(
            name = "GET",
            effect = Effect.TIMED,
            usage = "GET number[, count | \"SIZE\"]",
            summary = "Reads a block of a binary stream, an item of a text file or a line of an export.")
    public Object get(int number, Object what) {
        if (what instanceof String word && word.equalsIgnoreCase("SIZE")) {
            return (int) Math.min(Integer.MAX_VALUE, channel(number).size());
        }
        Object read = channel(number)
                .get(Math.min(
                        Texts.MAX_LENGTH,
                        Errors.within(Any.integer(what), 0, Integer.MAX_VALUE, "the number of characters")));
        if (read.equals("") || read.equals("#CLOSED#")) {
            machine.polled();
        } else {
            machine.progressed();
        }
        return read;
    }

    @Builtin(name = "GET", effect = Effect.TIMED)
    public Object get(int number) {
        return get(number, 0);
    }

    /** Writes an item of a PUT. */
    @Builtin(name = ".put", effect = Effect.BLOCKS)
    public void put(int number, Object item, int endsLine) {
        channel(number).put(item, endsLine != 0);
        machine.progressed();
    }

    @Builtin(
            name = "EOF",
            effect = Effect.TIMED,
            usage = "EOF number",
            summary = "1 at the end of a file or an export, and for a file that is written.")
    public int atEnd(int number) {
        return channel(number).atEnd() ? 1 : 0;
    }

    @Builtin(
            name = "WAIT",
            effect = Effect.TIMED,
            usage = "WAIT number, action$[, seconds]",
            summary =
                    "Posts an action once: with EVTINFO 1 when there is something to read, -1 if the stream is lost, -2 after the timeout.")
    public void await(int number, String action, int seconds) {
        channel(number);
        if (waits.containsKey(number) || waits.size() == MAX_WAITS) {
            throw Errors.io(
                    waits.containsKey(number)
                            ? "a WAIT on file " + number + " is pending already"
                            : "at most " + MAX_WAITS + " WAITs can be pending");
        }
        long deadline = machine.now() + Errors.within(seconds, 0, Integer.MAX_VALUE, "the timeout") * Machine.SECOND;
        Handler handler = queue.handler();
        handler.set(action);
        waits.put(number, new Wait(handler, machine.at(deadline, () -> end(number, TIMED_OUT))));
        onChannelChange();
    }

    @Builtin(name = "WAIT", effect = Effect.TIMED)
    public void await(int number, String action) {
        await(number, action, DEFAULT_WAIT_SECONDS);
    }

    private void onChannelChange() {
        machine.externalChange();
        for (int number : List.copyOf(waits.keySet())) {
            Channel channel = channel(number);
            if (channel.hasFailed() || channel.isReadable()) {
                end(number, channel.hasFailed() ? ABORTED : READABLE);
            }
        }
    }

    private void end(int number, int info) {
        Wait wait = waits.remove(number);
        if (wait != null) {
            wait.deadline.cancel();
            wait.handler.fire(info);
            wait.handler.set("");
        }
    }

    /** Each open number, with what OPEN was given. */
    public List<List<String>> describe() {
        return open.keySet().stream()
                .map(number -> List.of(number.toString(), names.getOrDefault(number, "")))
                .toList();
    }

    public void closeAll() {
        List.copyOf(open.keySet()).forEach(this::close);
    }
}
