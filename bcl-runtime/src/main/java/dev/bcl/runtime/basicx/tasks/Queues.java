package dev.bcl.runtime.basicx.tasks;

import static dev.bcl.base.program.ScalarType.BOOLEAN;
import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.LONG;
import static dev.bcl.base.program.ScalarType.SINGLE;
import static dev.bcl.base.program.ScalarType.STRING;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.MemoryCalls;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ArrayOf;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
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

    public RamQueue at(int address) {
        return new RamQueue(ram, address);
    }

    public void attach(RamQueue queue, @Nullable Party party) {
        usersOf(queue).party = party;
    }

    /** Sets the test for whether another chip on the network could fill a queue. */
    public void onNetwork(BooleanSupplier reachable) {
        networked = reachable;
    }

    private Users usersOf(RamQueue queue) {
        return users.computeIfAbsent(queue.address(), address -> new Users());
    }

    /** Adds bytes. The caller has made sure that there is room. */
    public void add(RamQueue queue, byte[] data) {
        queue.add(data);
        changed(queue);
    }

    /** Removes bytes. The caller has made sure that they are there. */
    public byte[] take(RamQueue queue, int count) {
        byte[] data = queue.first(count);
        queue.drop(count);
        changed(queue);
        return data;
    }

    private void changed(RamQueue queue) {
        machine.progressed();
        Users known = usersOf(queue);
        scheduler.signal(known.waiters);
        if (known.party != null) {
            known.party.changed();
        }
    }

    @Builtin(
            name = "OpenQueue",
            effect = Effect.TIMED,
            summary = "Makes an array an empty queue, which holds 9 bytes less than its size.")
    @Sub
    public void open(@ArrayOf(BYTE) int queue, @ByVal(LONG) int size) {
        int extent = Math.min(ram.extent(queue), MemoryCalls.LAST_ADDRESS);
        if (extent <= RamQueue.OVERHEAD) {
            throw new Fault(
                    -1, "a queue needs an array of at least 10 bytes, 9 of them for itself; this one has " + extent);
        }
        at(queue).open(Ranges.check("the queue's size", size, RamQueue.OVERHEAD + 1, extent));
        changed(at(queue));
    }

    @Builtin(
            name = "PutQueue",
            effect = Effect.RUNS_CODE,
            summary = "Adds the bytes of a variable, and waits for room.")
    @Sub
    public void put(@ArrayOf(BYTE) int queue, @AnyType int value, @ByVal(LONG) int count) {
        RamQueue ring = at(queue).checked();
        await(ring, MemoryCalls.count(count), true, Machine.FOREVER);
        add(ring, ram.read(value, count));
    }

    @Builtin(
            name = "PutQueueStr",
            effect = Effect.RUNS_CODE,
            summary = "Adds the characters of a string; in parts, if the queue cannot hold them all.")
    @Sub
    public void putText(@ArrayOf(BYTE) int queue, @ByVal(STRING) String text) {
        RamQueue ring = at(queue).checked();
        for (int from = 0, count; from < text.length(); from += count) {
            count = Math.min(text.length() - from, ring.capacity());
            await(ring, count, true, Machine.FOREVER);
            add(ring, text.substring(from, from + count).getBytes(ISO_8859_1));
        }
    }

    @Builtin(
            name = "GetQueue",
            effect = Effect.RUNS_CODE,
            summary = "Takes bytes into a variable, and waits until they are there.")
    @Sub
    public void get(@ArrayOf(BYTE) int queue, @AnyType(byRef = true) int variable, @ByVal(LONG) int count) {
        getUntil(queue, variable, count, Machine.FOREVER);
    }

    @Builtin(name = "GetQueue", effect = Effect.RUNS_CODE, summary = "The same with a time limit.")
    @Sub
    public void get(
            @ArrayOf(BYTE) int queue,
            @AnyType(byRef = true) int variable,
            @ByVal(LONG) int count,
            @ByVal(SINGLE) float seconds,
            @ByRef(BOOLEAN) int timedOut) {
        ram.putTruth(timedOut, !getUntil(queue, variable, count, machine.now() + Ranges.nanos(seconds)));
    }

    private boolean getUntil(int address, int variable, int count, long deadline) {
        RamQueue queue = at(address).checked();
        boolean came = await(queue, MemoryCalls.count(count), false, deadline);
        if (came) {
            ram.write(variable, take(queue, count));
        }
        return came;
    }

    @Builtin(
            name = "PeekQueue",
            effect = Effect.RUNS_CODE,
            summary = "Like GetQueue, but leaves the bytes in the queue.")
    @Sub
    public void peek(@ArrayOf(BYTE) int queue, @AnyType(byRef = true) int variable, @ByVal(LONG) int count) {
        RamQueue ring = at(queue).checked();
        await(ring, MemoryCalls.count(count), false, Machine.FOREVER);
        ram.write(variable, ring.first(count));
    }

    @Builtin(name = "StatusQueue", effect = Effect.POLLS, summary = "Whether data waits.")
    @Returns(BOOLEAN)
    public int status(@ArrayOf(BYTE) int queue) {
        machine.polled();
        return at(queue).isOpen() ? Integer.signum(at(queue).length()) : 0;
    }

    private boolean await(RamQueue queue, int count, boolean forRoom, long deadline) {
        return scheduler.await(usersOf(queue).waiters, new QueueWait(queue, count, forRoom), deadline);
    }

    private final class QueueWait implements Wait {
        private final RamQueue queue;
        private final int count;
        private final boolean forRoom;

        QueueWait(RamQueue queue, int count, boolean forRoom) {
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
        public Source source() {
            Party party = usersOf(queue).party;
            if (count > queue.capacity()) {
                return Source.CONSUMER;
            } else if ((party != null && party.isLive()) || (!forRoom && networked.getAsBoolean())) {
                return Source.OUTSIDE;
            }
            return forRoom ? Source.CONSUMER : party == null ? Source.PRODUCER : Source.SILENT_PORT;
        }
    }
}
