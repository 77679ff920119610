package dev.bcl.hal.io.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.state.State;
import dev.bcl.runtime.state.StateException;
import org.junit.jupiter.api.Test;

class MemoryStateTest extends StateContract {
    private final MemoryState memory = new MemoryState();

    @Override
    State open() {
        return memory;
    }

    @Test
    void aFullTreeRefusesToGrowUntilAFileIsDeleted() {
        flash.replace("big", new byte[MemoryTree.MAX_BYTES]);

        assertThatThrownBy(() -> flash.replace("more", new byte[1]))
                .isInstanceOf(StateException.class)
                .hasMessageContainingAll("64 MiB", "--state");
        flash.delete("big");
        assertThat(flash.replace("more", new byte[1])).isTrue();
    }
}
