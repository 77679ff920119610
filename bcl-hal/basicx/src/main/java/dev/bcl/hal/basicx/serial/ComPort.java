package dev.bcl.hal.basicx.serial;

import dev.bcl.runtime.basicx.tasks.Queues;
import dev.bcl.runtime.basicx.tasks.RamQueue;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An open port. It moves bytes between its queues and its line, one in each character time. */
final class ComPort {
    private static final int BITS_PER_BYTE = 10;

    final ByteStream line;
    private final Machine machine;
    private final Queues queues;
    private final IntConsumer unwired;
    private final boolean wired;
    private final long byteTime;
    private final int mask;
    private final List<Direction> directions = new ArrayList<>();
    private @Nullable Direction sender;

    /** Opens a port. What it sends without a wire goes to {@code unwired}. */
    ComPort(
            Machine machine,
            Queues queues,
            SerialPorts ports,
            int number,
            SerialSettings settings,
            IntConsumer unwired) {
        this.machine = machine;
        this.queues = queues;
        this.unwired = unwired;
        wired = ports.isWired(number);
        byteTime = BITS_PER_BYTE * Machine.SECOND / settings.baud();
        mask = (1 << settings.dataBits()) - 1;
        line = ports.open(number, settings, () -> machine.post(this::lineChanged));
    }

    void receiveInto(RamQueue queue) {
        add(new Direction(queue, false));
    }

    void sendFrom(RamQueue queue) {
        sender = new Direction(queue, true);
        add(sender);
    }

    private void add(Direction direction) {
        directions.add(direction);
        queues.attach(direction.queue, direction);
        direction.changed();
    }

    private void lineChanged() {
        directions.forEach(Direction::changed);
    }

    /** Sends all that waits, without taking time. */
    void flush() {
        while (sender != null && sender.canMove() && sender.move()) {
            machine.progressed();
        }
    }

    void close() {
        for (Direction direction : directions) {
            queues.attach(direction.queue, null);
            if (direction.timer != null) {
                direction.timer.cancel();
            }
        }
        directions.clear();
        line.close();
    }

    /**
     * Moves bytes in one direction. If the input queue is full, a byte waits on the line; the real chip would lose it.
     */
    private final class Direction implements Queues.Party {
        final RamQueue queue;
        final boolean sends;

        @Nullable
        Timer timer;

        Direction(RamQueue queue, boolean sends) {
            this.queue = queue;
            this.sends = sends;
        }

        @Override
        public void changed() {
            if (timer == null && canMove()) {
                schedule(machine.now() + byteTime);
            }
        }

        @Override
        public boolean isLive() {
            return sends ? canMove() : wired && (line.state() != ByteStream.State.CLOSED || line.available() > 0);
        }

        boolean canMove() {
            return queue.isOpen() && (sends ? queue.length() > 0 : queue.room() > 0 && line.available() > 0);
        }

        private void schedule(long due) {
            timer = machine.at(due, () -> {
                boolean moved = canMove() && move();
                timer = null;
                if (moved && canMove()) {
                    schedule(due + byteTime);
                }
            });
        }

        /** Moves one byte. Returns false if the line is not ready; it calls back when it is. */
        boolean move() {
            byte[] one = new byte[1];
            if (!sends) {
                boolean read = line.read(one, 0, 1) == 1;
                one[0] = (byte) (one[0] & mask);
                queues.add(queue, read ? one : new byte[0]);
                return read;
            }
            one[0] = (byte) (queue.first(1)[0] & mask);
            if (!wired) {
                unwired.accept(one[0] & 0xFF);
            } else if (line.write(one, 0, 1) == 0 && line.state() != ByteStream.State.CLOSED) {
                return false;
            }
            queues.take(queue, 1);
            return true;
        }
    }
}
