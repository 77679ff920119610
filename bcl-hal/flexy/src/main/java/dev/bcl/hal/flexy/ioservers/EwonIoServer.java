package dev.bcl.hal.flexy.ioservers;

import dev.bcl.hal.flexy.tags.Tag;
import java.util.Optional;

/** The IO server EWON, for the gateway's own inputs and outputs. Those are not modelled: its tags keep what they are set to. */
public final class EwonIoServer implements IoServer<String> {
    @Override
    public boolean polls() {
        return false;
    }

    @Override
    public Optional<String> locate(Tag tag) {
        return Optional.empty();
    }
}
