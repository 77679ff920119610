package dev.bcl.runtime.ewon.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
    @Test
    void theQuickFormsAgreeWithTheExactOnes() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            float value = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(14) - 6));
            String six = Printf.real("%.6g", value);
            String expected = Float.parseFloat(six) == value ? six : Printf.real("%.7g", value);
            assertThat(new BigDecimal(Numerals.shortest(value))).as("%s", value).isEqualByComparingTo(expected);
            assertThat(Numerals.twoDecimals(value)).isEqualTo(Printf.real("%.2f", value));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1e", "1 2", "0x10", "1f", "NaN", "1,5"})
    void whatIsNoNumberIsNotRead(String text) {
        assertThat(Numerals.parse(text)).isNull();
    }
}
