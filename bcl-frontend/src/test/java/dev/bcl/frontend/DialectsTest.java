package dev.bcl.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.frontend.basicx.BasicXDialect;
import dev.bcl.frontend.bcl.BclDialect;
import dev.bcl.frontend.bepi.BepiDialect;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.ewon.EwonDialect;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectsTest {
    private static final List<Dialect> DIALECTS =
            List.of(BclDialect.CURRENT, BclDialect.OF_2004, new EwonDialect(), new BasicXDialect(), new BepiDialect());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a=1                        | bcl
            PRINT "x"~SYSLOG "y"       | bcl
            a$="Level@=1" ' TSET 1,1   | bcl
            PRINT "x"                  | ewon
            Level@ = 1                 | ewon
            a = GETSYS PRG, "EVTINFO"  | ewon
            ewon_init_section:~DELAY 1 | ewon
            Sub Main()~Print x~End Sub | basicx
            option   explicit          | basicx
            / a comment~~Variables     | bepi
            x = 1~endfor               | bepi
            """)
    void theDialectIsDetectedFromTheContent(String source, String id) {
        assertThat(detected(Fixtures.source(source))).containsExactly(id);
    }

    @ParameterizedTest
    @CsvSource({"a.BXP, basicx", "a.bep, bepi", "a.bepi, bepi"})
    void anExtensionOfOneDialectOutweighsTheContent(String name, String id) {
        assertThat(detected(new SourceFile(name, null, "ewon_init_section:"))).containsExactly(id);
    }

    private static Stream<String> detected(SourceFile file) {
        int max = DIALECTS.stream()
                .mapToInt(dialect -> dialect.evidence(file))
                .max()
                .orElseThrow();
        return DIALECTS.stream()
                .filter(dialect -> dialect.evidence(file) == max)
                .map(Dialect::id);
    }

    /** Each error is reported once, and the ENDIF, NEXT or use of a name that follows it adds none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bcl    | a=(1~b=2~c=*~GOTO 9                                  | 1:5(14) 3:3(7) 4:6(20)
            bcl    | IF a=? THEN~ENDIF~FOR i=1 2~NEXT i                   | 1:6(10) 3:9(22)
            bcl    | ELSE~IF a THEN                                       | 1:1(49) 2:1(49)
            ewon   | a=(1~b=2~c=*~GOTO nowhere                            | 1:5(1) 3:3(2) 4:6(27)
            ewon   | IF a=? THEN~ENDIF~FOR i%=1 2~NEXT i%                 | 1:6(0) 3:10(9)
            ewon   | ELSE~IF a THEN                                       | 1:1(31) 2:1(29)
            basicx | Dim a As~Sub Main()~a = 1~b = (1~c = 1~c = 2~End Sub | 1:9 4:7 5:1
            basicx | Sub Main()~If * Then~End If~Loop~Do~End Sub          | 2:4 4:1 5:1
            bepi   | Variables~u9 a~End~Start~a = 1~b = 1~a = (1~End      | 2:1 6:1 7:5
            bepi   | Start~if 1~endif~endfor~call x~End                | 2:5 4:1 5:6
            """)
    void oneRunReportsEveryError(String id, String source, String errors) {
        Dialect dialect = DIALECTS.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Diagnostics diagnostics = new Diagnostics();
        assertThat(dialect.translate(Fixtures.source(source), Fixtures.PLATFORM, diagnostics))
                .isEmpty();
        assertThat(Fixtures.errors(diagnostics)).isEqualTo(errors);
    }
}
