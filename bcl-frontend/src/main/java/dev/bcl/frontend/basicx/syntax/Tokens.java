package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.TokenCursor;
import java.util.List;
import java.util.Set;

/** The tokens of a module, with BasicX's rules for names and for where a statement ends. */
final class Tokens extends TokenCursor<Token> {
    /** The words that cannot be names. */
    private static final Set<String> RESERVED = Set.of(
            ("and as byref byval call calltask case const dim do else elseif end endif enum exit false for function goto if"
                            + " is loop mod new next not or private public select set sub then to true until wend while xor")
                    .split(" ", 0));

    Tokens(List<Token> tokens) {
        super(tokens);
    }

    static boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD && !RESERVED.contains(token.key());
    }

    Token name(String wanted) {
        if (!isName(peek())) {
            throw peek().unexpected(wanted);
        }
        return take();
    }

    boolean atFileEnd() {
        return peek().kind() == Token.Kind.FILE_END;
    }

    boolean atLineEnd() {
        return peek().kind() == Token.Kind.LINE_END || atFileEnd();
    }

    boolean atLineStart() {
        return taken() == 0 || peek(-1).kind() == Token.Kind.LINE_END;
    }

    /** Whether a statement ends this far ahead. In a one-line If, Else ends one. */
    boolean endsAt(int ahead) {
        Token token = peek(ahead);
        return token.kind() == Token.Kind.LINE_END
                || token.kind() == Token.Kind.FILE_END
                || token.is(":")
                || token.is("Else");
    }

    void expectEnd() {
        if (!endsAt(0)) {
            throw peek().unexpected("the end of the statement");
        }
    }

    void skipLine() {
        while (!atLineEnd()) {
            take();
        }
    }

    /** Goes to the start of the next statement, and says whether there is one. */
    boolean skipSeparators() {
        while (peek().kind() == Token.Kind.LINE_END || peek().is(":")) {
            take();
        }
        return !atFileEnd();
    }
}
