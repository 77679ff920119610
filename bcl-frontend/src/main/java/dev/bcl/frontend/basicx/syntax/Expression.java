package dev.bcl.frontend.basicx.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it is written. */
public sealed interface Expression {
    /** The token at which a message about it points. */
    Token token();

    /** A number, a string, True or False; or what stands in for an expression that has a syntax error. */
    record Literal(Token token) implements Expression {}

    /**
     * A variable, element, constant or call.
     *
     * @param owner what stands before a dot
     * @param arguments what stands in brackets behind it
     */
    record Name(@Nullable Token owner, Token token, boolean bracketed, List<Expression> arguments)
            implements Expression {}

    /** A sign or Not before an operand. */
    record Unary(Token token, Expression operand) implements Expression {}

    /** An operator between two operands. */
    record Binary(Token token, Expression left, Expression right) implements Expression {}

    /** Brackets. A variable in them is passed by value, even to a ByRef parameter. */
    record Bracketed(Token token, Expression inner) implements Expression {}
}
