package dev.bcl.hal.basicx.network;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.LONG;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.eeprom.Eeproms;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.MemoryCalls;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Queues;
import dev.bcl.runtime.basicx.tasks.RamQueue;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.basicx.tasks.Wait;
import dev.bcl.runtime.basicx.tasks.Waiters;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Sub;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** One BX-01 on the network. It answers other chips without any code of its program, even after that has ended. */
@Library("basicx")
public final class NetworkNode {
    public static final int LAST_NODE = 0xFEFF;
    public static final int LAST_GROUP = 0xFE;
    public static final int NONE = -1;

    private static final int BROADCAST = 0xFFFF;
    private static final int OK = 0;
    private static final int NO_RESPONSE = 1;
    private static final int BUSY = 255;
    private static final long PACKET_TIME = Machine.MILLISECOND;
    private static final long RETRIES_TIME = 20 * Machine.MILLISECOND;

    /** How long a sender waits for a chip that exists. Only a chip that the host has stopped takes this long. */
    private static final long ANSWER_TIMEOUT = 5 * Machine.SECOND;

    /** On the real clock, the time that a chip's first statements get before it answers. */
    private static final long START_TIME = 100 * Machine.MILLISECOND;

    /** What the receiving chip does for a packet. It returns the result code, and may fill in the packet's data. */
    private interface Request {
        int serve(NetworkNode receiver);
    }

    private final Machine machine;
    private final NetworkBus bus;
    private final Ram ram;
    private final Eeproms eeproms;
    private final Queues queues;
    private final Scheduler scheduler;
    private final Waiters senders = new Waiters(false);
    private final Set<Runnable> arriving = new LinkedHashSet<>();
    private volatile int address = NONE;
    private volatile int group;
    private boolean halted;

    public NetworkNode(Machine machine, NetworkBus bus, Ram ram, Eeproms eeproms, Queues queues, Scheduler scheduler) {
        this.machine = machine;
        this.bus = bus;
        this.ram = ram;
        this.eeproms = eeproms;
        this.queues = queues;
        this.scheduler = scheduler;
        queues.onNetwork(() -> address != NONE && bus.nodes.size() > 1);
        bus.nodes.add(this);
    }

    /** Sets the address and the group. Returns false if another chip has that address. */
    public boolean join(int node, int groupNumber) {
        address = node;
        group = groupNumber;
        return bus.nodes.stream().noneMatch(other -> other != this && other.address == node);
    }

    /** Records whether the program has ended. A halted chip's clock may not advance, so it answers packets at once. */
    public void setHalted(boolean ended) {
        halted = ended;
        if (ended) {
            List.copyOf(arriving).forEach(Runnable::run);
        }
    }

    @Builtin(
            name = "OpenNetwork",
            effect = Effect.TIMED,
            needs = "network",
            summary = "Gives the chip its node address and its group.")
    @Sub
    public void open(@ByVal(LONG) int node, @ByVal(BYTE) int group) {
        if (!join(
                Ranges.check("the node address", node & BROADCAST, 0, LAST_NODE),
                Ranges.check("the group", group, 0, LAST_GROUP))) {
            machine.reporter().warn("another chip already has the node address " + address);
        }
    }

    @Builtin(
            name = "PutNetwork",
            effect = Effect.RUNS_CODE,
            needs = "network",
            summary = "Writes a variable of another chip, of all chips, or of a group.")
    @Sub
    public void put(
            @ByVal(LONG) int node,
            @ByVal(LONG) int address,
            @AnyType(sized = true) int value,
            int size,
            @ByRef(BYTE) int result) {
        byte[] data = ram.read(value, size);
        ram.poke(result, send(node, true, receiver -> {
            receiver.ram.write(address & BROADCAST, data);
            return OK;
        }));
    }

    @Builtin(
            name = "PutNetworkP",
            effect = Effect.RUNS_CODE,
            needs = "network",
            summary = "The same for a persistent variable.")
    @Sub
    public void putPersistent(
            @ByVal(LONG) int node,
            @ByVal(LONG) int address,
            @AnyType(sized = true) int value,
            int size,
            @ByRef(BYTE) int result) {
        byte[] data = ram.read(value, size);
        ram.poke(result, send(node, true, receiver -> {
            if (!receiver.hasPersistent(address, size)) {
                return NO_RESPONSE;
            }
            receiver.eeproms.persistent().write(address, data);
            return OK;
        }));
    }

    @Builtin(
            name = "PutNetworkQueue",
            effect = Effect.RUNS_CODE,
            needs = "network",
            summary = "Adds a value to another chip's queue. A full one gives bxNetBusy.")
    @Sub
    public void putQueue(
            @ByVal(LONG) int node,
            @ByVal(LONG) int address,
            @AnyType(sized = true) int value,
            int size,
            @ByRef(BYTE) int result) {
        byte[] data = ram.read(value, size);
        ram.poke(result, send(node, true, receiver -> {
            RamQueue queue = receiver.queues.at(address & BROADCAST);
            if (!queue.isOpen() || queue.room() < size) {
                return BUSY;
            }
            receiver.queues.add(queue, data);
            return OK;
        }));
    }

    @Builtin(
            name = "PutNetworkQueue",
            effect = Effect.RUNS_CODE,
            needs = "network",
            summary = "The same for a number of bytes.")
    @Sub
    public static void putQueueBytes(
            NetworkNode local,
            @ByVal(LONG) int node,
            @ByVal(LONG) int address,
            @AnyType int value,
            @ByVal(LONG) int count,
            @ByRef(BYTE) int result) {
        local.putQueue(node, address, value, MemoryCalls.count(count), result);
    }

    @Builtin(
            name = "GetNetwork",
            effect = Effect.RUNS_CODE,
            needs = "network",
            summary = "Reads a variable of another chip.")
    @Sub
    public void get(
            @ByVal(LONG) int node,
            @ByVal(LONG) int address,
            @AnyType(byRef = true, sized = true) int variable,
            int size,
            @ByRef(BYTE) int result) {
        fetch(node, receiver -> receiver.ram.read(address & BROADCAST, size), variable, size, result);
    }

    @Builtin(
            name = "GetNetworkP",
            effect = Effect.RUNS_CODE,
            needs = "network",
            summary = "The same for a persistent variable.")
    @Sub
    public void getPersistent(
            @ByVal(LONG) int node,
            @ByVal(LONG) int address,
            @AnyType(byRef = true, sized = true) int variable,
            int size,
            @ByRef(BYTE) int result) {
        fetch(
                node,
                receiver -> receiver.hasPersistent(address, size)
                        ? receiver.eeproms.persistent().read(address, size)
                        : new byte[0],
                variable,
                size,
                result);
    }

    private boolean hasPersistent(int start, int size) {
        return start >= 0 && start <= eeproms.persistent().size() - size;
    }

    private void fetch(int node, Function<NetworkNode, byte[]> reader, int variable, int size, int result) {
        byte[] data = new byte[size];
        int outcome = send(node, false, receiver -> {
            byte[] read = reader.apply(receiver);
            System.arraycopy(read, 0, data, 0, read.length);
            return read.length == size ? OK : NO_RESPONSE;
        });
        if (outcome == OK) {
            ram.write(variable, data);
        }
        ram.poke(result, outcome);
    }

    /** The task sleeps until each receiver has the packet. A broadcast or groupcast gets no answer, so it cannot fail. */
    private int send(int node, boolean mayCast, Request request) {
        int to = node & BROADCAST;
        boolean cast = to > LAST_NODE && mayCast;
        machine.progressed();
        scheduler.sleepUntil(machine.now() + PACKET_TIME);
        List<NetworkNode> receivers = new ArrayList<>();
        for (NetworkNode other : bus.nodes) {
            boolean listens = other != this && other.address != NONE && (to == BROADCAST || other.group == (to & 0xFF));
            if (cast ? listens : other.address == to) {
                receivers.add(other);
            }
        }
        if (receivers.isEmpty() && !cast) {
            scheduler.sleepUntil(machine.now() + RETRIES_TIME);
            return NO_RESPONSE;
        }
        List<Integer> answers = new ArrayList<>();
        long due = machine.now();
        for (NetworkNode receiver : receivers) {
            receiver.machine.offer(() -> receiver.receive(due, () -> {
                receiver.ram.variables();
                int answer = request.serve(receiver);
                machine.post(() -> {
                    answers.add(answer);
                    scheduler.signal(senders);
                });
            }));
        }
        boolean answered = scheduler.await(
                senders,
                Wait.until("an answer from node " + to, () -> answers.size() == receivers.size()),
                due + ANSWER_TIMEOUT);
        return cast ? OK : answered ? answers.get(0) : NO_RESPONSE;
    }

    /**
     * Delivers a packet. If this chip's clock is behind the sender's, delivery waits until it reaches the time of
     * sending.
     */
    private void receive(long due, Runnable packet) {
        machine.wake();
        if (halted) {
            packet.run();
            return;
        }
        Runnable once = new Runnable() {
            @Override
            public void run() {
                if (arriving.remove(this)) {
                    packet.run();
                }
            }
        };
        arriving.add(once);
        machine.at(Math.max(machine.now(), machine.timing().virtual() ? due : START_TIME), once);
    }
}
