package dev.bcl.runtime.strings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GrowingTextTest {
    @Test
    void everyNumberOfDigitsIsSpeltAsJavaDoes() {
        List<Long> numbers = new ArrayList<>(List.of(0L, (long) Integer.MAX_VALUE, (long) Integer.MIN_VALUE));
        for (long power = 1; power <= Integer.MAX_VALUE; power *= 10) {
            numbers.addAll(List.of(power - 1, power, power + 1, -power));
        }
        for (long power = 1; power <= Integer.MAX_VALUE; power += power / 7 + 1) {
            numbers.add(power);
        }
        for (long power = 1; power <= Integer.MAX_VALUE; power *= 2) {
            numbers.addAll(List.of(power - 1, power));
        }
        for (long number : numbers) {
            GrowingText text = new GrowingText();
            text.append((int) number);
            assertThat(text.text()).isEqualTo(Long.toString(number));
            if (number >= 0) {
                byte[] bytes = new byte[Latin1.MAX_NUMBER_LENGTH];
                assertThat(Latin1.text(bytes, 0, Latin1.putDigits((int) number, bytes, 0)))
                        .isEqualTo(Long.toString(number));
            }
        }
    }

    @Test
    void itHoldsWhatAPlainStringWould() {
        Random random = new Random(1);
        GrowingText text = new GrowingText();
        String model = "";
        Object snapshot = text.snapshot();
        String remembered = "";
        for (int step = 0; step < 20_000; step++) {
            String piece = "a\0é9ÿxyz".substring(random.nextInt(9));
            switch (random.nextInt(8)) {
                case 0 -> {
                    text.set(piece);
                    model = piece;
                }
                case 1 -> {
                    text.append(step);
                    model += step;
                }
                case 2 -> {
                    int at = random.nextInt(model.length() + 4);
                    text.overwrite(at, piece);
                    model = new StringBuilder(model + " ".repeat(Math.max(0, at - model.length())))
                            .replace(at, at + piece.length(), piece)
                            .toString();
                }
                case 3 -> {
                    snapshot = text.snapshot();
                    remembered = model;
                }
                case 4 -> {
                    text.restore(snapshot);
                    model = remembered;
                }
                case 5 -> assertThat(text.text()).isEqualTo(model);
                default -> {
                    text.append(piece);
                    model += piece;
                }
            }
            assertThat(text.slice(0, text.length())).isEqualTo(model);
        }
    }
}
