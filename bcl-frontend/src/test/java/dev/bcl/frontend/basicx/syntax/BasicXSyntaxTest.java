package dev.bcl.frontend.basicx.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.frontend.Fixtures;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicXSyntaxTest {
    private static List<Statement.Costed> parse(String body) {
        Diagnostics diagnostics = new Diagnostics();
        SourceFile file = Fixtures.source("Sub Main()~" + body + "~End Sub");
        ModuleTree module = ModuleTree.parse(file, new SizeLimits(diagnostics), diagnostics);
        assertThat(diagnostics.sorted()).isEmpty();
        return ((Declaration.Routine) module.entries().get(0).declaration()).body();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 ^ 4         | (1 + (2 * (3 ^ 4)))
            -2 ^ -3               | (- (2 ^ (- 3)))
            a = 1 And b = 2       | ((a = (1 And b)) = 2)
            Not a Or b And c      | ((Not a) Or (b And c))
            &HFF Mod bx101 - &O17 | ((255 Mod 5) - 15)
            """)
    void operatorsBindByPrecedence(String source, String tree) {
        assertThat(show(((Statement.Assign) parse("x = " + source).get(0).statement()).value()))
                .isEqualTo(tree);
    }

    private static String show(Expression expression) {
        String text = expression.token().text();
        if (expression instanceof Expression.Binary binary) {
            return "(" + show(binary.left()) + " " + text + " " + show(binary.right()) + ")";
        }
        return expression instanceof Expression.Unary unary ? "(" + text + " " + show(unary.operand()) + ")" : text;
    }

    /** Each statement is shown with the number of tokens that it costs itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            top: a = 1: Go               | Label/0 Assign/3 Call/1
            a = 1 + _~2 ' comment        | Assign/5
            Go (1) = 2~Go (1), 2         | Assign/6 Call/6
            If a Then Go: Go Else Go~Go  | If/0 Call/1
            For i = 1 To 2~Go~Next i: Go | For/6 Call/1
            """)
    void aStatementEndsAtAColonOrWithItsLine(String source, String statements) {
        assertThat(parse(source))
                .map(costed -> costed.statement().getClass().getSimpleName() + "/" + costed.tokens())
                .containsExactly(statements.split(" ", 0));
    }
}
