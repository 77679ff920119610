package dev.bcl.bepi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.CompileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BepiDiagnosticsTest {
    private static final String HEAD = "Variables|u8 A|u8 T[2]|End|Start|";

    private static void assertOneError(String program, String place, String text) {
        assertThatThrownBy(() -> Bepi.compile(program))
                .isInstanceOfSatisfying(
                        CompileException.class,
                        e -> assertThat(e.getMessage().lines().filter(line -> line.contains(": error: ")))
                                .singleElement()
                                .asString()
                                .startsWith("t.bep:" + place + ": error: ")
                                .contains(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a=1 ~ 6:1 ~ letter case counts, so did you mean A?
            A=Inpt1 ~ 6:3 ~ did you mean Input1?
            Seconds=1 ~ 6:1 ~ read-only
            Weekday=1 ~ 6:1 ~ read-only
            A=(1+2) ~ 6:3 ~ no brackets
            A=-1 ~ 6:3 ~ no number is negative
            A=1 //note ~ 6:6 ~ a line of its own
            A=4294967296 ~ 6:3 ~ larger than 4294967295
            A=0x10 ~ 6:3 ~ neither a decimal number
            A=1+ ~ 6:5 ~ the end of the line
            A=T ~ 6:3 ~ is an array
            A[0]=1 ~ 6:2 ~ not an array
            A=Inputs[1] ~ 6:9 ~ not an array
            A=T[1 ~ 6:6 ~ expected ']'
            if A|endif ~ 6:5 ~ a comparison
            if A==1|endif ~ 6:5 ~ write =
            if A=1 then|endif ~ 6:8 ~ ends with its comparison
            if A=1 ~ 6:1 ~ has no endif
            if A=1|else|else|endif ~ 8:1 ~ already has an else
            else ~ 6:1 ~ else without if
            endfor ~ 6:1 ~ endfor without for
            for|endfor ~ 6:4 ~ a number or a variable
            for 2 ~ 6:1 ~ has no endfor
            for 2|if A=1|endfor|endif|endfor ~ 8:1 ~ the if in line 7 needs its endif
            for 1|for 1|for 1|for 1|for 1|for 1|endfor|endfor|endfor|endfor|endfor|endfor ~ 11:1 ~ at most 5 deep
            call Nothing ~ 6:6 ~ no subroutine Nothing
            retrun ~ 6:1 ~ did you mean return?
            u8 B ~ 6:1 ~ in the Variables section
            """)
    void aWrongStatementIsOneError(String lines, String place, String text) {
        assertOneError(HEAD + lines + "|End", place, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            u8 Inputs ~ 2:4 ~ interface variable
            u8 If ~ 2:4 ~ reserved
            u8 my_name ~ 2:4 ~ only the letters
            u8 1st ~ 2:4 ~ starts with a letter
            u8 A23456789012345678901234567890123 ~ 2:4 ~ at most 32
            u8 A|u16 A ~ 3:5 ~ already declared in line 2
            u64 A ~ 2:1 ~ u8, u16, u32 or End
            u8 A[0] ~ 2:6 ~ at least one
            u8 A[4000000000] ~ 2:6 ~ the limit of
            """)
    void aWrongDeclarationIsOneError(String lines, String place, String text) {
        assertOneError("Variables|" + lines + "|End|Start|End", place, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            /nothing ~ 1:1 ~ no main program
            Start ~ 1:1 ~ has no End
            Variables|Start|End ~ 1:1 ~ has no End
            Start|End|Variables|End ~ 3:1 ~ comes first
            Start|End|Start|End ~ 3:1 ~ only one main program
            sub A|subend|Start|End ~ 1:1 ~ after the main program
            Start|End|sub A ~ 3:1 ~ has no subend
            Start|End|sub A|End ~ 4:1 ~ ends with subend
            Start|End|sub A|subend|sub A|subend ~ 5:5 ~ already a subroutine
            Start|call A|End|sub A|call B|subend|sub B|subend ~ 5:1 ~ cannot call
            Start|End|Output1=1|Output2=1 ~ 3:1 ~ the main program has ended
            """)
    void aWrongSectionIsOneError(String program, String place, String text) {
        assertOneError(program, place, text);
    }

    @Test
    void refusesInputPastTheLimits() {
        assertOneError(HEAD + "A=" + "1+".repeat(5000) + "1|End", "6:257", "limit");
        assertOneError(HEAD + "if A=1|".repeat(5000), "262:1", "limit");
    }

    @Test
    void warnsOfDoubtfulCode() {
        assertThat(Bepi.compile(HEAD + "A=256|A=T[2]|A=A/0|End|sub Spare|subend")
                        .warnings())
                .map(Object::toString)
                .satisfiesExactly(
                        text -> assertThat(text).contains("6:3", "stored as 0"),
                        text -> assertThat(text).contains("7:5", "the last element of T is 1"),
                        text -> assertThat(text).contains("8:4", "divides by zero"),
                        text -> assertThat(text).contains("10:5", "never called"));
    }

    @Test
    void isToldFromTheContent() {
        assertThat(Bcl.compile("a.txt", "/ pump\r\n\r\n START \r\nEnd").target())
                .isEqualTo("emacsys");
        assertThat(Bcl.compile("a.bas", "Start=1\nEnd").dialect()).isEqualTo("bcl");
    }
}
