package dev.bcl.runtime.ewon.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeTemplateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x1 = 2 + 1.5e1            | x1 = ? + ?        | [2, 15.0]
            PRINT "a // b" // 7       | PRINT ?           | [a // b]
            GOSUB 2nd-label : n = 3   | GOSUB 2nd-label : n = ? | [3]
            PRINT@rem(1)              | PRINT@rem(?)      | [1]
            y = $Local% * $other      | y = ? * $other    | [6]
            """)
    void takesOutLiteralsAndLocalsButNoLabelOrComment(String text, String code, String literals) {
        CodeTemplate template = CodeTemplate.of(text, Map.of("$LOCAL%", 6));

        assertThat(template.code().replaceAll("[^\\x00-\\xFF]", "?")).isEqualTo(code);
        assertThat(template.literals()).hasToString(literals);
    }

    @Test
    void stringsShareATemplateOnlyIfTheirLiteralsHaveTheSameTypes() {
        assertThat(CodeTemplate.of("x=1", Map.of()).code())
                .isEqualTo(CodeTemplate.of("x=22", Map.of()).code())
                .isNotEqualTo(CodeTemplate.of("x=2.5", Map.of()).code());
    }
}
