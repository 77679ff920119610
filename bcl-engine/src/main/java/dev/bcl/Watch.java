package dev.bcl;

/** A listener on a point. */
public final class Watch implements AutoCloseable {
    private final Runnable end;

    Watch(Runnable end) {
        this.end = end;
    }

    /** Takes the listener off. */
    @Override
    public void close() {
        end.run();
    }
}
