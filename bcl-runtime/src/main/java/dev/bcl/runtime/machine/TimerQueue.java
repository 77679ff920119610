package dev.bcl.runtime.machine;

import java.util.Arrays;

/**
 * The alarms of one device: by time, and for equal times in the order in which they were set. It is a heap of its own,
 * since the JDK's needs a search to cancel an alarm, and a tree allocates for each.
 */
final class TimerQueue {
    private Timer[] heap = new Timer[8];
    private int size;
    private long added;
    private long next = Machine.FOREVER;

    /** Sets an alarm anew, whether or not it still waits. */
    void add(long due, Timer timer) {
        remove(timer);
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, size * 2);
        }
        timer.due = due;
        timer.order = added++;
        settle(timer, size++);
    }

    @SuppressWarnings("NullAway") // The places from the size on are never read.
    void remove(Timer timer) {
        int place = timer.place;
        if (place < 0) {
            return;
        }
        timer.place = -1;
        Timer last = heap[--size];
        heap[size] = null;
        if (place < size) {
            settle(last, place);
        } else if (size == 0) {
            next = Machine.FOREVER;
        }
    }

    /** When the first alarm is due. */
    long next() {
        return next;
    }

    Timer takeFirst() {
        Timer first = heap[0];
        remove(first);
        return first;
    }

    /** Moves an alarm from a free place up or down to its own. */
    private void settle(Timer timer, int free) {
        int place = free;
        while (place > 0 && timer.compareTo(heap[(place - 1) / 2]) < 0) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && heap[child + 1].compareTo(heap[child]) < 0 ? 1 : 0;
            if (timer.compareTo(heap[child]) < 0) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(timer, place);
        next = heap[0].due;
    }

    private void put(Timer timer, int place) {
        heap[place] = timer;
        timer.place = place;
    }
}
