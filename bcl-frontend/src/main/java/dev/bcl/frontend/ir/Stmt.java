package dev.bcl.frontend.ir;

import dev.bcl.frontend.source.Position;
import java.util.List;

/** A statement in a block. */
public sealed interface Stmt extends Step {
    /** The same statement on other operands. */
    Stmt with(List<Expr> operands);

    /** Gives a variable a value. */
    record Assign(Position at, Variable target, Expr value) implements Stmt {
        @Override
        public List<Expr> operands() {
            return List.of(value);
        }

        @Override
        public Stmt with(List<Expr> operands) {
            return new Assign(at, target, operands.get(0));
        }
    }

    /** Gives the element at a zero-based offset a value. */
    record Store(Position at, Expr array, Expr offset, Expr value) implements Stmt {
        @Override
        public List<Expr> operands() {
            return List.of(array, offset, value);
        }

        @Override
        public Stmt with(List<Expr> operands) {
            return new Store(at, operands.get(0), operands.get(1), operands.get(2));
        }
    }

    /** Evaluates an expression for its effects. */
    record Evaluate(Position at, Expr value) implements Stmt {
        @Override
        public List<Expr> operands() {
            return List.of(value);
        }

        @Override
        public Stmt with(List<Expr> operands) {
            return new Evaluate(at, operands.get(0));
        }
    }

    /**
     * Calls a procedure. A result comes back in a global: no event intervenes if the block that returns stores it and
     * the block that calls reads it.
     */
    record Call(Position at, String procedure, List<Expr> operands, Nesting nesting) implements Stmt {
        @Override
        public Stmt with(List<Expr> arguments) {
            return new Call(at, procedure, List.copyOf(arguments), nesting);
        }
    }

    /** How a call counts against the device's stack. */
    enum Nesting {
        /** One level deeper; a fault, after any in the arguments, if that is past the program's limit. */
        CHECKED,
        /** One level deeper. */
        UNCHECKED,
        /** The same level: the callee is another part of the same BASIC routine. Such calls must not form a cycle. */
        SAME
    }

    /** Takes tokens from the fuel. The code generator's passes make these from the blocks' costs. */
    record Charge(Position at, Expr tokens) implements Stmt {
        @Override
        public List<Expr> operands() {
            return List.of(tokens);
        }

        @Override
        public Stmt with(List<Expr> operands) {
            return new Charge(at, operands.get(0));
        }
    }

    /**
     * Lets the machine deliver events, switch tasks and refill the fuel. Only the code generator's passes make these.
     */
    record Safepoint(Position at, int site) implements Stmt {
        @Override
        public Stmt with(List<Expr> operands) {
            return this;
        }
    }
}
