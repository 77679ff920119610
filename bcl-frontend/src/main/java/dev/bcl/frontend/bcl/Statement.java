package dev.bcl.frontend.bcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement as it is written. The list of them is flat, since jumps ignore nesting: the parser sees to it that each
 * {@link If} has one {@link EndIf}.
 *
 * @param cost its number of tokens
 */
record Statement(Token first, int cost, Form form) {
    /** What a statement does. */
    sealed interface Form {}

    /** A number at the start of a line. */
    record Label(Token number) implements Form {}

    record Dim(List<Declaration> declarations) implements Form {}

    /** A variable, array or sized string, or a function if it has a label. */
    record Declaration(
            Token name, List<Expression> sizes, @Nullable Token label) {}

    record Local(List<Token> names) implements Form {}

    record Assignment(Expression target, Expression value) implements Form {}

    /** A built-in statement such as WRITE, under its name in the index. */
    record Command(Token word, String name, List<Expression> arguments) implements Form {}

    /** A function whose result is dropped. */
    record Invocation(Expression.Apply call) implements Form {}

    /** Has no condition if that could not be parsed. */
    record If(@Nullable Expression condition) implements Form {}

    record Else() implements Form {}

    record EndIf() implements Form {}

    /** Has no bounds if they could not be parsed. */
    record For(Expression counter, List<Expression> bounds) implements Form {}

    record Next(@Nullable Expression counter) implements Form {}

    /** GOTO or GOSUB to one label, or with a selector to one of several. */
    record Jump(@Nullable Expression selector, boolean gosub, List<Token> labels) implements Form {}

    record Return(@Nullable Token label) implements Form {}

    record End(@Nullable Expression next) implements Form {}

    /** Names the handler of timer 1 to 4, of CGI (5) or of UDP (6); label 0 takes it away. */
    record OnEvent(int event, Token label) implements Form {}

    record OnError(boolean gosub, Token label) implements Form {}

    /** Each item is followed by the separator at its index: a comma, a semicolon, or nothing. */
    record Print(List<Expression> items, List<String> separators) implements Form {}

    record Input(@Nullable Expression prompt, Expression target) implements Form {}
}
