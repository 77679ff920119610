package dev.bcl.frontend.bcl.syntax;

import java.util.List;

/** An expression as it is written. */
public sealed interface Expression {
    /** The token that messages point at. */
    Token token();

    /** A number or a string. */
    record Literal(Token token) implements Expression {}

    /** A variable, or a whole array. */
    record Name(Token token) implements Expression {}

    /** A name with a list in brackets: an element, a user function or a built-in. */
    record Apply(Token token, List<Expression> arguments) implements Expression {}

    /** A unary plus or minus. */
    record Signed(Token token, Expression operand) implements Expression {}

    /** Arithmetic, concatenation or comparison; {@code operator} may be made of two tokens. */
    record Infix(Token token, String operator, Expression left, Expression right) implements Expression {}
}
