package dev.bcl.hal.io.services;

/** Runs a server's work, one piece at a time. Only {@link #post} may be called from outside such a piece. */
public interface Reactor {
    long SECOND = 1_000_000_000L;

    /** From any thread: has a piece of work run soon. */
    void post(Runnable work);

    /** Has a piece of work run after some nanoseconds. */
    void after(long nanos, Runnable work);

    /** Nanoseconds since some fixed time. */
    long now();

    /** Tells the user of something that went wrong, and did not stop the server. */
    void report(String message);
}
