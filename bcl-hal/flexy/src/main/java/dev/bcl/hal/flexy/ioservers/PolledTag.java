package dev.bcl.hal.flexy.ioservers;

import dev.bcl.hal.flexy.tags.Scale;
import dev.bcl.hal.flexy.tags.Tag;

/**
 * A tag that an IO server reads, for as long as its location and its scale stay the same.
 *
 * <p>A reading that was taken while a write was still queued would undo that write in the tag. So each reading notes
 * how many writes were done, and is dropped unless that many have been queued.
 */
public final class PolledTag<A> {
    private final Tag tag;
    private final A location;
    final Scale scale;

    /** Only the device's thread uses it. */
    int writesQueued;

    /** Only the thread that reads the tag uses it. */
    int writesDone;

    PolledTag(Tag tag, A location, Scale scale) {
        this.tag = tag;
        this.location = location;
        this.scale = scale;
    }

    public Tag tag() {
        return tag;
    }

    /** What {@link IoServer#locate} has given. */
    public A location() {
        return location;
    }

    /** On the thread that reads the tag: one queued write has succeeded or failed. */
    public void writeDone() {
        writesDone++;
    }
}
