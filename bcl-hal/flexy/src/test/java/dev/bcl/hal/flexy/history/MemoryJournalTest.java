package dev.bcl.hal.flexy.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MemoryJournalTest {
    private record At(long time) implements Journal.Entry {}

    private final Journal<At> journal = new MemoryJournal<>(4);

    private List<String> read(long after, long from) {
        List<String> read = new ArrayList<>();
        journal.read(after, from, Long.MAX_VALUE, (number, entry) -> read.add(number + "@" + entry.time));
        return read;
    }

    @Test
    void theOldestGoAndAClockThatWasSetBackHidesNothing() {
        journal.add(LongStream.of(1, 2, 50, 3, 4, 60).mapToObj(At::new).toList());
        assertThat(read(0, 0)).containsExactly("3@50", "4@3", "5@4", "6@60");
        assertThat(read(0, 10)).containsExactly("3@50", "6@60");
        assertThat(read(4, 0)).containsExactly("5@4", "6@60");
    }

    @Test
    void numbersGoOnAfterItIsCleared() {
        journal.add(List.of(new At(1), new At(2)));
        journal.clear();
        journal.add(List.of(new At(3)));
        assertThat(read(2, 0)).containsExactly("3@3");
    }
}
