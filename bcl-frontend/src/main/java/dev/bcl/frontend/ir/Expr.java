package dev.bcl.frontend.ir;

import java.util.List;

/** A typed expression. Operands are evaluated from left to right. */
public sealed interface Expr {
    Type type();

    default List<Expr> operands() {
        return List.of();
    }

    /** The same operation on other operands. */
    default Expr with(List<Expr> operands) {
        return this;
    }

    /** An integer constant. */
    record Int(int value) implements Expr {
        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** A floating-point constant. */
    record Real(float value) implements Expr {
        @Override
        public Type type() {
            return Type.FLOAT;
        }
    }

    /** A string constant, with a Latin-1 character for each byte. */
    record Text(String value) implements Expr {
        @Override
        public Type type() {
            return Type.TEXT;
        }
    }

    /** The value of a variable. */
    record Load(Variable variable) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    /** A number that the machine keeps. */
    enum Register implements Expr {
        /** How many nested calls are in progress. */
        DEPTH,
        /** The tokens left before the next safepoint. Only the code generator's passes read it. */
        FUEL;

        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** The element at a zero-based offset, which an {@link Index} or a constant keeps in range. */
    record Element(Expr array, Expr offset) implements Expr {
        @Override
        public Type type() {
            return array.type().element();
        }

        @Override
        public List<Expr> operands() {
            return List.of(array, offset);
        }

        @Override
        public Expr with(List<Expr> operands) {
            return new Element(operands.get(0), operands.get(1));
        }
    }

    /** {@code value - low} if that is from 0 to {@code count - 1}; otherwise a fault that names {@code what}. */
    record Index(Expr value, int low, Expr count, String what) implements Expr {
        @Override
        public Type type() {
            return Type.INT;
        }

        @Override
        public List<Expr> operands() {
            return List.of(value, count);
        }

        @Override
        public Expr with(List<Expr> operands) {
            return new Index(operands.get(0), low, operands.get(1), what);
        }
    }

    /** An operation on one value. */
    record Unary(UnaryOp op, Expr operand) implements Expr {
        @Override
        public Type type() {
            return switch (op) {
                case NEGATE -> operand.type();
                case TO_FLOAT -> Type.FLOAT;
                default -> Type.INT;
            };
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr with(List<Expr> operands) {
            return new Unary(op, operands.get(0));
        }
    }

    /** Arithmetic on two numbers of one type. */
    record Binary(BinaryOp op, Expr left, Expr right) implements Expr {
        @Override
        public Type type() {
            // Long chains lean left, so the right operand answers at once.
            return right.type();
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public Expr with(List<Expr> operands) {
            return new Binary(op, operands.get(0), operands.get(1));
        }
    }

    /** 1 if two numbers of one type are so related, else 0. */
    record Compare(Relation relation, Expr left, Expr right) implements Expr {
        @Override
        public Type type() {
            return Type.INT;
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public Expr with(List<Expr> operands) {
            return new Compare(relation, operands.get(0), operands.get(1));
        }
    }

    /** A call of a built-in. */
    record Invoke(Builtin builtin, List<Expr> operands) implements Expr {
        @Override
        public Type type() {
            return builtin.result();
        }

        @Override
        public Expr with(List<Expr> arguments) {
            return new Invoke(builtin, List.copyOf(arguments));
        }
    }
}
