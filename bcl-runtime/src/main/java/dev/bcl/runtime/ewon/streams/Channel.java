package dev.bcl.runtime.ewon.streams;

import dev.bcl.runtime.ewon.values.Errors;

/** What a file number is open on. */
public interface Channel {

    /** The characters that GET takes if it is given no number. */
    int BLOCK = 2048;

    /** The next item, or up to {@code maxLength} characters; 0 stands for the default. */
    default Object get(int maxLength) {
        throw Errors.io("this file is open for writing");
    }

    default void put(Object item, boolean endsLine) {
        throw Errors.io("this file is open for reading");
    }

    default boolean atEnd() {
        return true;
    }

    default long size() {
        throw Errors.invalid("only a file or an export has a SIZE");
    }

    /** Whether GET has data to return, or the news that the other side has closed. */
    default boolean isReadable() {
        return true;
    }

    /** Whether the connection could not be made. */
    default boolean hasFailed() {
        return false;
    }

    default void close() {}
}
