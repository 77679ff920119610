package dev.bcl.frontend.ewon.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.ewon.EwonLexer;
import dev.bcl.base.text.Encodings;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes the parser's tokens for one line from what {@link EwonLexer} finds, and holds them to the compiler's limits. */
final class Lexer {
    private static final int MAX_LITERAL_LENGTH = 20_000;
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_TOKENS = 2_000;

    private final EwonLexer lexer;
    private final String line;
    private final Position start;
    private final boolean placeholders;

    /**
     * A lexer for text that begins at a place: a line, or an action inside one.
     *
     * @param placeholders whether the text is a template of code in a string, and not source
     */
    Lexer(Vocabulary vocabulary, String line, Position start, boolean placeholders) {
        this.lexer = new EwonLexer(line, vocabulary::isReserved);
        this.line = line;
        this.start = start;
        this.placeholders = placeholders;
    }

    /** The tokens, of which the last is the end of the line. */
    List<Token> scan() {
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = token(lexer.next());
            if (tokens.size() == MAX_TOKENS && token.kind() != Token.Kind.END_OF_LINE) {
                return List.of(
                        token(Token.Kind.BAD, "the line has more than " + MAX_TOKENS + " tokens; split it"),
                        token(Token.Kind.END_OF_LINE, ""));
            }
            tokens.add(token);
        } while (token.kind() != Token.Kind.END_OF_LINE);
        return tokens;
    }

    private Token token(EwonLexer.Kind kind) {
        String text = kind == EwonLexer.Kind.END ? "" : line.substring(lexer.start(), lexer.end());
        return switch (kind) {
            case WORD -> name(Token.Kind.WORD, text);
            case LABEL -> token(Token.Kind.WORD, text);
            case TAG -> name(Token.Kind.TAG, text.substring(0, text.length() - 1));
            case CALL -> token(Token.Kind.CALL, text.substring(1));
            case NUMBER -> token(Token.Kind.NUMBER, text);
            case STRING -> string(text.substring(1, text.length() - 1));
            case OPEN_STRING -> token(Token.Kind.BAD, "the string has no closing " + text.charAt(0));
            case PLACEHOLDER -> placeholders ? token(Token.Kind.PLACEHOLDER, text) : unknown(text);
            case SIGN -> token(Token.Kind.SIGN, text);
            case UNKNOWN -> unknown(text);
            case END -> token(Token.Kind.END_OF_LINE, "");
        };
    }

    private Token unknown(String character) {
        return token(Token.Kind.BAD, "'" + character + "' has no meaning here");
    }

    private Token name(Token.Kind kind, String name) {
        int typeSign = "$%!".indexOf(name.charAt(name.length() - 1)) >= 0 ? 1 : 0;
        int length = name.indexOf('.') >= 0 ? name.indexOf('.') : name.length() - typeSign;
        return length > MAX_NAME_LENGTH
                ? token(Token.Kind.BAD, "a name has at most " + MAX_NAME_LENGTH + " characters")
                : token(kind, name);
    }

    private Token string(String content) {
        if (content.length() >= MAX_LITERAL_LENGTH) {
            return token(Token.Kind.BAD, "a quoted string has at most " + MAX_LITERAL_LENGTH + " characters");
        }
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i < content.length(); i++) {
            int code = Encodings.deviceByte(content.charAt(i));
            if (code < 0) {
                // The device keeps what its editor sent, which for such a character is UTF-8.
                int end = i + Character.charCount(content.codePointAt(i));
                bytes.append(new String(content.substring(i, end).getBytes(UTF_8), ISO_8859_1));
                i = end - 1;
            } else {
                bytes.append((char) code);
            }
        }
        return token(Token.Kind.TEXT, bytes.toString());
    }

    private Token token(Token.Kind kind, String text) {
        String key = kind == Token.Kind.TEXT ? "" : text.toUpperCase(Locale.ROOT);
        return new Token(kind, text, key, new Position(start.file(), start.line(), start.column() + lexer.start()));
    }
}
