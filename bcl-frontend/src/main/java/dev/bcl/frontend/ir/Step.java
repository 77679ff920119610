package dev.bcl.frontend.ir;

import dev.bcl.frontend.source.Position;
import java.util.List;

/** A statement or a terminator: something at a place in the source that evaluates expressions, in order. */
public sealed interface Step permits Stmt, Terminator {
    Position at();

    default List<Expr> operands() {
        return List.of();
    }
}
