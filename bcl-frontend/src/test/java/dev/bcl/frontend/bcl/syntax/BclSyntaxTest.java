package dev.bcl.frontend.bcl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.frontend.Fixtures;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BclSyntaxTest {
    private final Diagnostics diagnostics = new Diagnostics();
    private final Preprocessor preprocessor = new Preprocessor(diagnostics, Instant.EPOCH);

    private List<Token> scan(Edition edition, String source) {
        SourceFile file = Fixtures.source(source);
        return new Lexer(edition, diagnostics).scan(preprocessor.process(file), file);
    }

    private List<Statement> parse(String source) {
        List<Statement> statements = StatementParser.parse(
                Edition.CURRENT, Fixtures.source(source), preprocessor, Fixtures.BUILTINS, diagnostics);
        assertThat(diagnostics.sorted()).isEmpty();
        return statements;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CURRENT | name$:x_1 ' comment    | NAME$ X_1
            CURRENT | &HFF &hFFFFFFFF 10goto | 255 -1 10 GOTO
            CURRENT | a+ & ' goes on~b       | A + B
            CURRENT | "\\x41\\"'" "a\\x00b"  | A"' a
            OF_2004 | "\\x41"                | \\x41
            """)
    void theLexerFindsTheTokens(Edition edition, String source, String tokens) {
        assertThat(scan(edition, source).stream()
                        .takeWhile(token -> !token.endsLine())
                        .map(token ->
                                token.kind() == Token.Kind.NUMBER ? Integer.toString(token.value()) : token.text()))
                .containsExactly(tokens.split(" ", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a=4294967296 | 1:3(10)
            a=1.5 ?      | 1:4(10)
            a$="open     | 1:4(14)
            a & b        | 1:3(48)
            """)
    void theLexerReportsTheFirstErrorOfALine(String source, String errors) {
        scan(Edition.CURRENT, source);
        assertThat(Fixtures.errors(diagnostics)).isEqualTo(errors);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1+2*3^4         | (1 + (2 * (3 ^ 4)))
            1-2-3%4         | ((1 - 2) - (3 % 4))
            -2^3^4          | (((-2) ^ 3) ^ 4)
            (1+2)*3 < > 4=5 | ((((1 + 2) * 3) <> 4) = 5)
            """)
    void operatorsBindByPrecedence(String source, String tree) {
        assertThat(show(((Statement.Assignment) parse("x=" + source).get(0).form()).value()))
                .isEqualTo(tree);
    }

    private static String show(Expression expression) {
        if (expression instanceof Expression.Infix infix) {
            return "(" + show(infix.left()) + " " + infix.operator() + " " + show(infix.right()) + ")";
        }
        String text = expression.token().text();
        return expression instanceof Expression.Signed signed ? "(" + text + show(signed.operand()) + ")" : text;
    }

    /** Each statement is shown with its number of tokens. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            10 a=1 b=2 DELAY 5         | Label/0 Assignment/3 Assignment/3 Command/2
            NEXT i NEXT i=1            | Next/2 Next/1 Assignment/3
            RETURN 10~RETURN~20 END    | Return/2 Return/1 Label/0 End/1
            END a$ END:f(1)            | End/2 End/1 Invocation/4
            IF a THEN CLS ELSE CLS~CLS | If/3 Command/1 Else/1 Command/1 EndIf/0 Command/1
            IF a THEN~CLS~ENDIF        | If/3 Command/1 EndIf/1
            """)
    void aStatementEndsWhereItsSyntaxDoes(String source, String statements) {
        assertThat(parse(source))
                .map(statement -> statement.form().getClass().getSimpleName() + "/" + statement.cost())
                .containsExactly(statements.split(" ", 0));
    }
}
