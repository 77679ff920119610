package dev.bcl.hal.flexy.history;

import java.util.List;
import java.util.function.Predicate;

/** A record of entries in the order in which they were made. When it is full, the oldest go. */
public interface Journal<T extends Journal.Entry> {
    /** Something that happened at a time on the device's clock. */
    interface Entry {
        long time();
    }

    /** Takes an entry with its number. Numbers count from 1 and are never used again. */
    interface Reader<T> {
        void take(long number, T entry);
    }

    /** Adds entries, all or none. */
    void add(List<T> entries);

    /** Reads the entries with numbers above {@code after} and times from {@code from} to {@code to}, oldest first. */
    void read(long after, long from, long to, Reader<T> reader);

    /** Reads the entries before a number, newest first, for as long as {@code more} holds. */
    void readBack(long before, Predicate<T> more);

    void clear();
}
