package dev.bcl.runtime.machine;

import java.util.Arrays;

/**
 * The timers of one device: by time, and for equal times in the order in which they were set. It is a binary heap of
 * its own, since {@code PriorityQueue} needs a linear search to cancel a timer, and a tree allocates for each.
 */
final class TimerQueue {
    private Timer[] heap = new Timer[8];
    private int size;
    private long added;
    private long next = Machine.FOREVER;

    /** Schedules a timer, or reschedules one that is already queued. */
    void add(long due, Timer timer) {
        remove(timer);
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, size * 2);
        }
        timer.due = due;
        timer.order = added++;
        sift(timer, size++);
    }

    @SuppressWarnings("NullAway") // The places from the size on are never read.
    void remove(Timer timer) {
        int index = timer.index;
        if (index < 0) {
            return;
        }
        timer.index = -1;
        Timer last = heap[--size];
        heap[size] = null;
        if (index < size) {
            sift(last, index);
        } else if (size == 0) {
            next = Machine.FOREVER;
        }
    }

    /** When the first timer is due. */
    long next() {
        return next;
    }

    Timer takeFirst() {
        Timer first = heap[0];
        remove(first);
        return first;
    }

    /** Puts a timer into the heap, sifting up or down from a free index. */
    private void sift(Timer timer, int free) {
        int index = free;
        while (index > 0 && timer.compareTo(heap[(index - 1) / 2]) < 0) {
            put(heap[(index - 1) / 2], index);
            index = (index - 1) / 2;
        }
        for (int child = 2 * index + 1; child < size; child = 2 * index + 1) {
            child += child + 1 < size && heap[child + 1].compareTo(heap[child]) < 0 ? 1 : 0;
            if (timer.compareTo(heap[child]) < 0) {
                break;
            }
            put(heap[child], index);
            index = child;
        }
        put(timer, index);
        next = heap[0].due;
    }

    private void put(Timer timer, int index) {
        heap[index] = timer;
        timer.index = index;
    }
}
