package dev.bcl.frontend.flow;

import static dev.bcl.frontend.Fixtures.AT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitsTest {
    /** Block n jumps to the nth target, or returns for -1. The entries are blocks 0 and 1. */
    private static Units cut(int... targets) {
        List<Block> blocks = new ArrayList<>();
        for (int target : targets) {
            blocks.add(target < 0 ? Block.of(List.of(), new Terminator.Return(AT)) : Block.jump(AT, target));
        }
        return new Units(blocks, List.of(0, 1));
    }

    @Test
    void separateRoutinesKeepTheirBlocksAndUnreachableOnesAreDropped() {
        Units units = cut(2, -1, -1, 0);
        assertThat(units.all()).hasSize(2).allMatch(Units.Unit::isPrivate);
        assertThat(units.of(0).members()).containsExactly(0, 2);
        assertThat(units.of(1).members()).containsExactly(1);
    }

    @Test
    void sharedCodeIsAUnitThatIsCalledAtTheSameLevel() {
        Units units = cut(2, 2, 3, -1);
        Units.Unit shared = units.of(2);
        assertThat(shared.members()).containsExactly(2, 3);
        assertThat(shared.isPrivate()).isFalse();
        assertThat(units.of(0).continuations()).containsExactly(shared);
        assertThat(units.procedure(units.of(0)).blocks())
                .flatMap(Block::calls)
                .containsExactly(new Stmt.Call(AT, units.procedure(shared).name(), List.of(), Stmt.Nesting.SAME));
    }

    @Test
    void aLoopWithTwoEntriesStaysWholeAndTakesAParameter() {
        Units units = cut(1, 0);
        Procedure loop = units.procedure(units.of(0));
        assertThat(units.of(1).members()).containsExactlyInAnyOrder(0, 1);
        assertThat(loop.parameters()).hasSize(1);
        assertThat(loop.blocks().get(0).end().targets()).containsExactlyInAnyOrder(1, 2);
        assertThat(units.enter(1, AT).calls().get(0).operands()).containsExactly(Exprs.ONE);
    }
}
