package dev.bcl.runtime.machine;

/**
 * What a program has done that tells waiting from working, since each reader last cleared it. Noting it stores a
 * constant, which the JIT can take out of a loop.
 */
public final class Activity {
    /** Who asks. */
    public enum Reader {
        /** The watch for idle loops. */
        PROBE(1),
        /** A board that runs its program in cycles. To it a change from outside is progress too. */
        CYCLE(2);

        private final int bit;

        Reader(int bit) {
            this.bit = bit;
        }
    }

    private static final int EVERY_READER = -1;

    private int polled;
    private int readSecond;
    private int progressed;

    Activity() {}

    void polled() {
        polled = EVERY_READER;
    }

    /** The program has read a clock that shows whole seconds, which is a poll too. */
    public void readSecond() {
        readSecond = EVERY_READER;
    }

    void progressed() {
        progressed = EVERY_READER;
    }

    void externalChange() {
        progressed |= Reader.CYCLE.bit;
    }

    public boolean hasPolled(Reader reader) {
        return ((polled | readSecond) & reader.bit) != 0;
    }

    /** Whether the program has polled something that can change within a second. */
    public boolean hasPolledFinely(Reader reader) {
        return (polled & reader.bit) != 0;
    }

    public boolean hasProgressed(Reader reader) {
        return (progressed & reader.bit) != 0;
    }

    public void clear(Reader reader) {
        polled &= ~reader.bit;
        readSecond &= ~reader.bit;
        progressed &= ~reader.bit;
    }
}
