package dev.bcl.frontend.ewon.syntax;

import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement. Blocks are not nested, since jumps enter and leave them freely.
 *
 * @param token its keyword, or the name that it defines
 * @param cost its number of tokens
 */
public record Statement(
        Kind kind,
        Token token,
        List<Node> parts,
        int cost,
        @Nullable SyntaxError error) {
    /** Each kind says what its parts are. */
    public enum Kind {
        LABEL,
        /** The target and the value. */
        ASSIGN,
        /** A built-in or a function, whose value is dropped. */
        DO,
        /** The number of the screen or the page, then the items. */
        PRINT,
        /** The same, with the line left open. */
        PRINT_PART,
        /** The file number, then the items. */
        PUT,
        PUT_PART,
        /** The arrays with their sizes. */
        DIM,
        /** The condition of an IF that ends with its line. */
        SHORT_IF,
        /** The condition. */
        IF,
        ELSE,
        END_IF,
        /** The counter, the first value, the limit and the step. */
        FOR,
        /** The counter, if it is named. */
        NEXT,
        /** The label's name as a string. */
        GOTO,
        GOSUB,
        RETURN,
        END,
        /** The parameters. One that is passed by reference is an operation {@code @}. */
        FUNCTION,
        END_FUNCTION,
        /** Raises its syntax error when it is reached. */
        INVALID,
        END_OF_LINE
    }

    public static Statement of(Kind kind, Token token) {
        return new Statement(kind, token, List.of(), 0, null);
    }

    public static Statement invalid(Token token, SyntaxError error) {
        return new Statement(Kind.INVALID, token, List.of(), 1, error);
    }

    public Position at() {
        return token.at();
    }
}
