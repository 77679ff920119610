package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A variable, or one of its elements.
 *
 * @param element how many elements lie before it; null for all of the variable
 */
record Place(Storage storage, @Nullable Expr element, Token at) {
    Kind kind() {
        return storage.type.kind();
    }

    boolean isWholeArray() {
        return storage.isArray() && element == null;
    }
}
