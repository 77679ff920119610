package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Statement;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The counter and tests of a For loop. The loop ends even if its limit is the last value of the counter's type, as in
 * {@code For b = 0 To 255} with a Byte.
 */
final class ForLoop {
    /** What Next costs: a step and a test. */
    static final int STEP_TOKENS = 3;

    private final CodeBuilder code;
    private final Places places;
    private final Operators operators;
    private final Place counter;
    private final Value limit;
    private final Expr step;

    /** For a 16-bit counter with a 16-bit step that is not constant: 0, or -1 to reverse the order of values. */
    private final @Nullable Expr direction;

    /** Emits code that evaluates the first value, the limit and the step, each once. */
    ForLoop(Statement.For loop, ExpressionLowering expressions) {
        code = expressions.code;
        places = expressions.places;
        operators = expressions.operators;
        counter = places.pinned(expressions.place(loop.counter()));
        Kind kind = counter.kind();
        if (!kind.isNumber()) {
            throw counter.at().error("a loop counts with a number, not with " + kind.withArticle());
        }
        Expr first = code.keep(expressions.value(loop.first(), kind).expr());
        limit = Value.of(kind, code.keep(expressions.value(loop.last(), kind).expr()));
        Value by = loop.step() == null ? Value.literal(1, false) : expressions.value(loop.step());
        Token at = loop.step() == null ? counter.at() : loop.step().token();
        step = code.keep(kind == Kind.SINGLE ? by.as(kind, at).expr() : by.integer(at));
        boolean small = kind.size <= 2 && by.kind().size <= 2 && !Exprs.isConstant(step);
        direction = small ? code.keep(Exprs.negate(Exprs.compare(Relation.LESS, step, Exprs.ZERO))) : null;
        places.store(counter, Value.of(kind, first));
    }

    void enter(int top, int after) {
        code.branch(inOrder(places.load(counter), limit), top, after);
    }

    void step(int top, int after) {
        Kind kind = counter.kind();
        if (isPlain()) {
            // The counter is narrowed only on leaving, which gives the JIT a counted loop.
            Variable variable = counter.storage().variable;
            code.assign(variable, Exprs.binary(BinaryOp.ADD, Exprs.load(variable), step));
            int leave = code.reserve();
            code.branch(inOrder(places.load(counter), limit), top, leave);
            code.begin(leave);
            code.assign(variable, kind.narrow(Exprs.load(variable)));
            return;
        }
        Value old = Value.of(kind, code.keep(places.load(counter).expr()));
        Value next = Value.of(kind, code.keep(kind.narrow(Exprs.binary(BinaryOp.ADD, old.expr(), step))));
        places.store(counter, next);
        code.branch(Exprs.binary(BinaryOp.AND, inOrder(next, limit), inOrder(old, next)), top, after);
    }

    /** Whether the counter is an unboxed variable that can step past the limit without overflowing 32 bits. */
    private boolean isPlain() {
        Storage storage = counter.storage();
        if (storage.boxed || !storage.inRam() || counter.kind() == Kind.UNSIGNED_LONG) {
            return false;
        }
        if (!(step instanceof Expr.Int by)) {
            return direction != null;
        }
        long beyond = limit.expr() instanceof Expr.Int last ? (long) last.value() + by.value() : 0;
        return beyond == (int) beyond;
    }

    /** The test {@code one <= other} for a rising loop, and {@code one >= other} for a falling one. */
    private Expr inOrder(Value one, Value other) {
        if (direction != null) {
            return Exprs.compare(
                    Relation.AT_MOST,
                    Exprs.binary(BinaryOp.XOR, one.expr(), direction),
                    Exprs.binary(BinaryOp.XOR, other.expr(), direction));
        }
        Expr rising = operators.compare(Relation.AT_MOST, counter.at(), one, other);
        Expr falling = operators.compare(Relation.AT_LEAST, counter.at(), one, other);
        Value by = Value.of(counter.kind() == Kind.SINGLE ? Kind.SINGLE : Kind.LONG, step);
        Expr down = operators.compare(Relation.LESS, counter.at(), by, Value.literal(0, false));
        if (down instanceof Expr.Int known) {
            return known.value() == 0 ? rising : falling;
        }
        return Exprs.binary(
                BinaryOp.OR,
                Exprs.binary(BinaryOp.AND, down, falling),
                Exprs.binary(BinaryOp.AND, Exprs.not(down), rising));
    }
}
