package dev.bcl.runtime.basicx.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.MemoryCalls;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Queues. Each call moves all its bytes at once, and the task waits until it can. */
@Library("basicx")
public final class Queues {
    /** The hardware at one end of a queue. */
    public interface Party {
        /** The program has changed the queue. */
        void changed();

        /** Whether it may yet fill or empty the queue. */
        boolean isLive();
    }

    private static final class Users {
        final Waiters waiters = new Waiters(false);

        @Nullable
        Party party;
    }

    private final Machine machine;
    private final Scheduler scheduler;
    private final Ram ram;
    private final Map<Integer, Users> users = new HashMap<>();
    private BooleanSupplier networked = () -> false;

    public Queues(Machine machine, Scheduler scheduler, Ram ram) {
        this.machine = machine;
        this.scheduler = scheduler;
        this.ram = ram;
    }

    public void reset() {
        users.clear();
    }

    public Ring at(int address) {
        return new Ring(ram, address);
    }

    public void attach(Ring queue, @Nullable Party party) {
        usersOf(queue).party = party;
    }

    /** Names what says whether another chip could fill any queue. */
    public void onNetwork(BooleanSupplier reachable) {
        networked = reachable;
    }

    private Users usersOf(Ring queue) {
        return users.computeIfAbsent(queue.address(), address -> new Users());
    }

    /** Adds bytes for which there is room. */
    public void add(Ring queue, byte[] data) {
        queue.add(data);
        changed(queue);
    }

    /** Takes bytes that are there. */
    public byte[] take(Ring queue, int count) {
        byte[] data = queue.first(count);
        queue.drop(count);
        changed(queue);
        return data;
    }

    private void changed(Ring queue) {
        machine.progressed();
        Users known = usersOf(queue);
        scheduler.signal(known.waiters);
        if (known.party != null) {
            known.party.changed();
        }
    }

    @Builtin(
            name = "OPENQUEUE",
            effect = Effect.TIMED,
            usage = "Sub OpenQueue(queue() As Byte, size As Long)",
            summary = "Makes an array an empty queue, which holds 9 bytes less than its size.")
    public void open(int address, int size) {
        int extent = Math.min(ram.extent(address), MemoryCalls.LAST_ADDRESS);
        if (extent <= Ring.OVERHEAD) {
            throw new Fault(
                    -1, "a queue needs an array of at least 10 bytes, 9 of them for itself; this one has " + extent);
        }
        at(address).open(Ranges.check("the queue's size", size, Ring.OVERHEAD + 1, extent));
        changed(at(address));
    }

    @Builtin(
            name = "PUTQUEUE",
            effect = Effect.RUNS_CODE,
            usage = "Sub PutQueue(queue() As Byte, value As Any, count As Long)",
            summary = "Adds the bytes of a variable, and waits for room.")
    public void put(int address, int value, int count) {
        Ring queue = at(address).checked();
        await(queue, MemoryCalls.count(count), true, Machine.FOREVER);
        add(queue, ram.read(value, count));
    }

    @Builtin(
            name = "PUTQUEUESTR",
            effect = Effect.RUNS_CODE,
            usage = "Sub PutQueueStr(queue() As Byte, text As String)",
            summary = "Adds the characters of a string; in parts, if the queue cannot hold them all.")
    public void putText(int address, String text) {
        Ring queue = at(address).checked();
        for (int from = 0, count; from < text.length(); from += count) {
            count = Math.min(text.length() - from, queue.capacity());
            await(queue, count, true, Machine.FOREVER);
            add(queue, text.substring(from, from + count).getBytes(ISO_8859_1));
        }
    }

    @Builtin(
            name = "GETQUEUE",
            effect = Effect.RUNS_CODE,
            usage = "Sub GetQueue(queue() As Byte, ByRef variable As Any, count As Long)",
            summary = "Takes bytes into a variable, and waits until they are there.")
    public void get(int address, int variable, int count) {
        getUntil(address, variable, count, Machine.FOREVER);
    }

    @Builtin(
            name = "GETQUEUE",
            effect = Effect.RUNS_CODE,
            usage =
                    "Sub GetQueue(queue() As Byte, ByRef variable As Any, count As Long, seconds As Single, ByRef timedOut As Boolean)",
            summary = "The same with a time limit.")
    public void get(int address, int variable, int count, float seconds, int timedOut) {
        ram.putTruth(timedOut, !getUntil(address, variable, count, machine.now() + Ranges.nanos(seconds)));
    }

    private boolean getUntil(int address, int variable, int count, long deadline) {
        Ring queue = at(address).checked();
        boolean came = await(queue, MemoryCalls.count(count), false, deadline);
        if (came) {
            ram.write(variable, take(queue, count));
        }
        return came;
    }

    @Builtin(
            name = "PEEKQUEUE",
            effect = Effect.RUNS_CODE,
            usage = "Sub PeekQueue(queue() As Byte, ByRef variable As Any, count As Long)",
            summary = "Like GetQueue, but leaves the bytes in the queue.")
    public void peek(int address, int variable, int count) {
        Ring queue = at(address).checked();
        await(queue, MemoryCalls.count(count), false, Machine.FOREVER);
        ram.write(variable, queue.first(count));
    }

    @Builtin(
            name = "STATUSQUEUE",
            effect = Effect.POLLS,
            usage = "Function StatusQueue(queue() As Byte) As Boolean",
            summary = "Whether data waits.")
    public int status(int address) {
        machine.polled();
        return at(address).isOpen() ? Integer.signum(at(address).length()) : 0;
    }

    private boolean await(Ring queue, int count, boolean forRoom, long deadline) {
        return scheduler.await(usersOf(queue).waiters, new Shortage(queue, count, forRoom), deadline);
    }

    private final class Shortage implements Wait {
        private final Ring queue;
        private final int count;
        private final boolean forRoom;

        Shortage(Ring queue, int count, boolean forRoom) {
            this.queue = queue;
            this.count = count;
            this.forRoom = forRoom;
        }

        @Override
        public boolean isOver() {
            return (forRoom ? queue.room() : queue.length()) >= count && queue.isOpen();
        }

        @Override
        public String describe() {
            return (forRoom ? "room for " : "") + count + (count == 1 ? " byte" : " bytes") + " in the queue "
                    + ram.name(queue.address())
                    + (count > queue.capacity() ? ", which can hold only " + queue.capacity() : "");
        }

        @Override
        public Hope hope() {
            Party party = usersOf(queue).party;
            if (count > queue.capacity()) {
                return Hope.CONSUMER;
            } else if ((party != null && party.isLive()) || (!forRoom && networked.getAsBoolean())) {
                return Hope.OUTSIDE;
            }
            return forRoom ? Hope.CONSUMER : party == null ? Hope.PRODUCER : Hope.SILENT_PORT;
        }
    }
}
