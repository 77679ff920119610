package dev.bcl.frontend.ewon.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.base.ewon.Placeholder;
import dev.bcl.frontend.Fixtures;
import dev.bcl.frontend.source.Diagnostics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EwonSyntaxTest {
    private static List<Token> scan(String line, boolean placeholders) {
        return new Lexer(new Vocabulary(Fixtures.BUILTINS), line, Fixtures.AT, placeholders).scan();
    }

    private static List<Statement> parse(String source) {
        return new Parser(Fixtures.BUILTINS, new Diagnostics()).program(Fixtures.source(source));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1st-try: a-b        | WORD=1st-try SIGN=: WORD=a SIGN=- WORD=b
            GOTO 2nd-try        | WORD=GOTO WORD=2nd-try
            GOSUB a$+b          | WORD=GOSUB WORD=a$ SIGN=+ WORD=b
            Tank.Level@ Level@f | TAG=Tank.Level TAG=Level WORD=f
            PRINT@f PRINT@=1    | WORD=PRINT CALL=f TAG=PRINT SIGN== NUMBER=1
            a rem b             | WORD=a
            REM$ REMOTE // b    | WORD=REM$ WORD=REMOTE
            'a"b' "//"          | TEXT=a"b TEXT=//
            $n%<=.5e-3          | WORD=$n% SIGN=<= NUMBER=.5e-3
            """)
    void theLexerFindsTheTokens(String line, String tokens) {
        assertThat(scan(line, false))
                .map(token -> token.kind() + "=" + token.text())
                .containsExactly((tokens + " END_OF_LINE=").split(" ", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %s$  | a | 200   | a name has at most 200 characters
            "%s" | a | 19999 | a quoted string has at most 20000 characters
            %s   | + | 2000  | the line has more than 2000 tokens; split it
            """)
    void theLexerRefusesWhatIsPastALimit(String format, String piece, int max, String message) {
        assertThat(scan(String.format(format, piece.repeat(max)), false).get(0).kind())
                .isNotEqualTo(Token.Kind.BAD);
        assertThat(scan(String.format(format, piece.repeat(max + 1)), false)
                        .get(0)
                        .text())
                .isEqualTo(message);
    }

    @Test
    void aPlaceholderIsATokenOnlyInCodeFromAString() {
        String line = String.valueOf(new Placeholder(0, Placeholder.Type.REAL).character());
        assertThat(scan(line, true).get(0).kind()).isEqualTo(Token.Kind.PLACEHOLDER);
        assertThat(scan(line, false).get(0).kind()).isEqualTo(Token.Kind.BAD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1+2*3^4        | +(1 ^(*(2 3) 4))
            1 OR 2 AND 3<4 | AND(OR(1 2) <(3 4))
            NOT 1=2 AND 3  | AND(NOT(=(1 2)) 3)
            -1*2#3         | *(-(1) #(2 3))
            ABS 1+ABS(2+3) | +(ABS(1) ABS(+(2 3)))
            """)
    void operatorsBindByPrecedence(String source, String tree) {
        assertThat(show(parse("x=" + source).get(0).parts().get(1))).isEqualTo(tree);
    }

    private static String show(Node node) {
        String parts = node.parts().stream().map(EwonSyntaxTest::show).collect(joining(" "));
        return node.token().text() + (parts.isEmpty() ? "" : "(" + parts + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            top: a=1 b=2:DELAY 5          | LABEL ASSIGN ASSIGN DO
            CLS: END                      | DO END
            NEXT i% NEXT i%=1             | NEXT NEXT ASSIGN
            PRINT a; PRINT a b=1          | PRINT_PART PRINT ASSIGN
            IF a THEN CLS ELSE IF b THEN: | SHORT_IF DO ELSE IF
            a=1:b=):c=3                   | ASSIGN INVALID
            """)
    void aStatementEndsWhereItsSyntaxDoes(String line, String kinds) {
        assertThat(parse(line))
                .map(statement -> statement.kind().name())
                .containsExactly((kinds + " END_OF_LINE").split(" ", 0));
    }
}
