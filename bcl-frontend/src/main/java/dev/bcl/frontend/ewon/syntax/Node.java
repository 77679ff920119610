package dev.bcl.frontend.ewon.syntax;

import dev.bcl.base.ewon.Placeholder;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Position;
import java.util.List;

/** An expression as it is written. */
public sealed interface Node {
    Token token();

    default List<Node> parts() {
        return List.of();
    }

    /** Whether evaluating it runs program code, which may change what was evaluated before. */
    default boolean runsCode() {
        boolean runs = this instanceof Call || token().is("VAL");
        for (Node part : parts()) {
            runs = runs || part.runsCode();
        }
        return runs;
    }

    /** A number or a string. */
    record Literal(Token token) implements Node {}

    /** A literal that the runtime took out of a string of code.  */
    record LiteralSlot(Token token) implements Node {
        public int number() {
            return Placeholder.of(token.text().charAt(0)).index();
        }

        public Type type() {
            return switch (Placeholder.of(token.text().charAt(0)).type()) {
                case INTEGER -> Type.INT;
                case REAL -> Type.FLOAT;
                case STRING -> Type.TEXT;
            };
        }
    }

    record Name(Token token) implements Node {}

    record Tag(Token token) implements Node {}

    /** An array's element or a part of a string. With {@code range}, the last two parts are its ends. */
    record Indexed(Token token, List<Node> parts, boolean range) implements Node {}

    /** An operator with one operand or two. */
    record Operation(Token token, List<Node> parts) implements Node {}

    /** A built-in. The name of GETSYS and SETSYS includes the group. */
    record Keyword(Token token, String name, List<Node> parts) implements Node {}

    /** One of the program's functions. */
    record Call(Token token, List<Node> parts) implements Node {}

    static Node integer(int value, Position at) {
        return new Literal(new Token(Token.Kind.NUMBER, Integer.toString(value), "", at));
    }

    static Node text(String value, Position at) {
        return new Literal(new Token(Token.Kind.TEXT, value, "", at));
    }
}
