package dev.bcl.hal.io.modbus.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.io.modbus.client.ReadPlanner.Read;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadPlannerTest {
    private record Item(String name, Span span) {}

    private static final Item A = new Item("a", registers(0, 1));
    private static final Item B = new Item("b", registers(1, 2));
    private static final Item SAME_AS_A = new Item("a2", registers(0, 1));
    private static final Item FAR = new Item("far", registers(7, 1));

    private final ReadPlanner<Item> planner = new ReadPlanner<>(Item::span);

    private static Span registers(int address, int count) {
        return new Span(1, Table.HOLDING_REGISTER, address, count);
    }

    private static Read<Item> read(int address, int count, Item... items) {
        return new Read<>(registers(address, count), List.of(items));
    }

    @Test
    void neighboursShareARequestAndAGapIsNotRead() {
        assertThat(planner.plan(List.of(FAR, B, A, SAME_AS_A)))
                .containsExactly(read(0, 3, B, A, SAME_AS_A), read(7, 1, FAR));
    }

    @Test
    void anotherUnitOrTableIsNoNeighbour() {
        Item otherUnit = new Item("unit", new Span(2, Table.HOLDING_REGISTER, 1, 1));
        Item otherTable = new Item("table", new Span(1, Table.INPUT_REGISTER, 1, 1));
        assertThat(planner.plan(List.of(A, otherUnit, otherTable)))
                .extracting(Read::span)
                .containsExactly(A.span, otherTable.span, otherUnit.span);
    }

    @Test
    void aValueOfTwoRegistersIsNotCutAtTheSizeLimit() {
        List<Item> items = IntStream.range(0, 63)
                .mapToObj(i -> new Item("f" + i, registers(2 * i, 2)))
                .toList();
        assertThat(planner.plan(items))
                .containsExactly(new Read<>(registers(0, 124), items.subList(0, 62)), read(124, 2, items.get(62)));
    }

    @Test
    void separatedItemsAreReadAloneInEveryLaterRound() {
        List<Item> items = List.of(B, A, SAME_AS_A, FAR);
        Read<Item> refused = planner.plan(items).get(0);

        assertThat(planner.separate(refused.items())).containsExactly(read(1, 2, B), read(0, 1, A, SAME_AS_A));
        assertThat(planner.plan(items)).containsExactly(read(7, 1, FAR), read(1, 2, B), read(0, 1, A, SAME_AS_A));
        assertThat(planner.separate(refused.items())).isEmpty();
    }

    @Test
    void itemsOfOneSpanDoNotCountAsMerged() {
        assertThat(planner.isMerged(read(0, 1, A, SAME_AS_A))).isFalse();
        assertThat(planner.isMerged(read(0, 3, A, B))).isTrue();
    }
}
