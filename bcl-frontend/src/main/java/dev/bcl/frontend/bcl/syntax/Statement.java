package dev.bcl.frontend.bcl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement as it is written. The list of them is flat, since jumps ignore nesting: the parser sees to it that each
 * {@link If} has one {@link EndIf}.
 *
 * @param cost its number of tokens
 */
public record Statement(Token first, int cost, Form form) {
    /** What a statement does. */
    public sealed interface Form {}

    /** A number at the start of a line. */
    public record Label(Token number) implements Form {}

    public record Dim(List<Declaration> declarations) implements Form {}

    /** A variable, array or sized string, or a function if it has a label. */
    public record Declaration(
            Token name, List<Expression> sizes, @Nullable Token label) {}

    public record Local(List<Token> names) implements Form {}

    public record Assignment(Expression target, Expression value) implements Form {}

    /** A built-in statement such as WRITE, under its name in the index. */
    public record Command(Token word, String name, List<Expression> arguments) implements Form {}

    /** A function whose result is dropped. */
    public record Invocation(Expression.Apply call) implements Form {}

    /** Has no condition if that could not be parsed. */
    public record If(@Nullable Expression condition) implements Form {}

    public record Else() implements Form {}

    public record EndIf() implements Form {}

    /** Has no bounds if they could not be parsed. */
    public record For(Expression counter, List<Expression> bounds) implements Form {}

    public record Next(@Nullable Expression counter) implements Form {}

    /** GOTO or GOSUB to one label, or with a selector to one of several. */
    public record Jump(@Nullable Expression selector, boolean gosub, List<Token> labels) implements Form {}

    public record Return(@Nullable Token label) implements Form {}

    public record End(@Nullable Expression next) implements Form {}

    /** Names the handler of timer 1 to 4, of CGI (5) or of UDP (6); label 0 takes it away. */
    public record OnEvent(int event, Token label) implements Form {}

    public record OnError(boolean gosub, Token label) implements Form {}

    /** Each item is followed by the separator at its index: a comma, a semicolon, or nothing. */
    public record Print(List<Expression> items, List<String> separators) implements Form {}

    public record Input(@Nullable Expression prompt, Expression target) implements Form {}
}
