package dev.bcl.frontend.bepi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.frontend.Fixtures;
import dev.bcl.frontend.ir.Printer;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BepiDialectTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private String ir(String statements) {
        SourceFile file = Fixtures.source("Variables~u8 a~u32 b~End~Start~" + statements + "~End");
        return new BepiDialect()
                .translate(file, Fixtures.PLATFORM, diagnostics)
                .map(Printer::print)
                .orElse("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b = 1 + 2 * 3   | b = 9
            b = a + 2 * 3   | b = ((a + 2) * 3)
            a = a + 1       | a = ((a + 1) & 255)
            b = b / 3       | b = (b /u 3)
            if a =< 2~endif | if (a <= 2)
            """)
    void operatorsApplyFromLeftToRightOnUnsignedNumbers(String source, String step) {
        assertThat(ir(source)).contains(" " + step + " ");
    }

    @ParameterizedTest
    @CsvSource({"a = 1 b = 2, 6:7", "if a = 1 then~endif, 6:10"})
    void aLineHoldsOneStatement(String source, String errors) {
        assertThat(ir(source)).isEmpty();
        assertThat(Fixtures.errors(diagnostics)).isEqualTo(errors);
    }
}
