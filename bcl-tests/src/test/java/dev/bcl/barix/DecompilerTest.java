package dev.bcl.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.frontend.bcl.tok.Decompiler;
import dev.bcl.frontend.bcl.tok.TokException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompilerTest {
    private static final byte[] BLINKER = new TokBuilder("""
            02 02
            3D 06 13 01 20 14 3200 02
            3E 12 0D 13 64 02
            1A 6001 0E 0F 04 12 1B 0000 02
            6002 0B 12 0C 09 15 FFFFFFFF C000 09 'a"' 02
            46 22 02
            02
            3D 6001 1F 14 3200 0D 14 0200 21 02
            """)
            .integer("COUNT", 0, 0, 20)
            .integer("SEEN", 3, 0, 24)
            .string("_MTEXT$", 300)
            .bytes();

    @Test
    void keepsEachStatementOnItsLine() {
        assertThat(Decompiler.decompile(BLINKER)).isEqualTo("""
                   DIM _MTEXT$(300), count, seen(3)

                3  ON TIMER1 GOSUB 8
                   TIMER 1, 100
                   IF count <> -1 THEN
                     seen(1) = &HFFFFFFFF : _MTEXT$ = "a\\""
                   ENDIF : END
                8
                   ON count GOTO 8, 3 : RETURN
                """);
    }

    @Test
    void aFunctionGetsItsLabelAndLocals() {
        byte[] tok = new TokBuilder(
                        "3F 58 0B 6001 0B 13 07 0D 13 02 0C 0C 22 02" + "3A 13 09 02" + "6001 09 6002 04 6003 21 02")
                .integer("MINUS", -15, 0, 20)
                .integer("A", 0, 0, -4)
                .integer("B", 0, 0, -8)
                .bytes();
        String source = Decompiler.decompile(tok);
        assertThat(source).contains("DIM minus <GOSUB 2> : SYSLOG STR$(minus(7, 2)) : END\n2 LOCAL a, b\n");
        assertThat(output(source)).containsExactly("5");
    }

    @Test
    void everyByteOfAStringSurvives() {
        assertThat(output(Decompiler.decompile(TokBuilder.logging("\\n\té\1f_COMPILETIME_", ""))))
                .containsExactly("\\n\té\1f_COMPILETIME_");
    }

    @Test
    void labelZeroSwitchesAHandlerOff() {
        assertThat(Decompiler.decompile(new TokBuilder("3D 06 13 00 20 11").bytes()))
                .isEqualTo("  ON ERROR GOSUB 0\n");
    }

    @ParameterizedTest
    @CsvSource({
        "02 4B, line 2 has the token 0x4B",
        "1F 14 0100, where no line starts",
        "60 09, variable 9 is not in its table",
        "3D 06 13 09, event 9",
        "3A 13 05, LOCAL declares 1"
    })
    void saysWhatItCannotRead(String code, String message) {
        assertThatThrownBy(() -> Decompiler.decompile(new TokBuilder(code).bytes()))
                .hasMessageContaining(message);
    }

    @Test
    void noDamageGivesAnotherKindOfException() {
        int refused = 0;
        for (int at = 0; at < BLINKER.length; at++) {
            byte[] cut = Arrays.copyOf(BLINKER, at);
            assertThatThrownBy(() -> Decompiler.decompile(cut)).isInstanceOf(TokException.class);
            for (int value = 0; value < 256; value += 3) {
                byte[] changed = BLINKER.clone();
                changed[at] = (byte) value;
                try {
                    assertThat(Decompiler.decompile(changed)).endsWith("\n");
                } catch (TokException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    private static List<String> output(String source) {
        try (Device device =
                Bcl.compile("t.bas", source).device().virtualClock().build()) {
            device.run();
            return device.output();
        }
    }
}
