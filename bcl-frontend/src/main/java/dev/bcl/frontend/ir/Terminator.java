package dev.bcl.frontend.ir;

import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;

/** How a block ends. Targets are indexes into the procedure's blocks. */
public sealed interface Terminator extends Step {
    default List<Integer> targets() {
        return List.of();
    }

    /** The same terminator with other operands and targets. */
    default Terminator with(List<Expr> operands, List<Integer> targets) {
        return this;
    }

    /** Goes on in another block. */
    record Jump(Position at, int target) implements Terminator {
        @Override
        public List<Integer> targets() {
            return List.of(target);
        }

        @Override
        public Terminator with(List<Expr> operands, List<Integer> targets) {
            return new Jump(at, targets.get(0));
        }
    }

    /** Goes to {@code yes} if an integer is not zero, else to {@code no}. */
    record Branch(Position at, Expr condition, int yes, int no) implements Terminator {
        @Override
        public List<Expr> operands() {
            return List.of(condition);
        }

        @Override
        public List<Integer> targets() {
            return List.of(yes, no);
        }

        @Override
        public Terminator with(List<Expr> operands, List<Integer> targets) {
            return new Branch(at, operands.get(0), targets.get(0), targets.get(1));
        }
    }

    /** Goes to {@code cases[value - low]} if there is one, else to {@code otherwise}. */
    record Switch(Position at, Expr value, int low, List<Integer> cases, int otherwise) implements Terminator {
        @Override
        public List<Expr> operands() {
            return List.of(value);
        }

        @Override
        public List<Integer> targets() {
            List<Integer> all = new ArrayList<>(cases);
            all.add(otherwise);
            return all;
        }

        @Override
        public Terminator with(List<Expr> operands, List<Integer> targets) {
            int last = targets.size() - 1;
            return new Switch(at, operands.get(0), low, List.copyOf(targets.subList(0, last)), targets.get(last));
        }
    }

    /** Returns to the caller. */
    record Return(Position at) implements Terminator {}

    /** Ends a block whose last statement never returns. */
    record Unreachable(Position at) implements Terminator {}

    /**
     * Ends a clean-up block, which only recovery edges enter. Such a block runs for whatever is thrown, cannot fail
     * itself, and throws it on.
     */
    record Rethrow(Position at) implements Terminator {}
}
