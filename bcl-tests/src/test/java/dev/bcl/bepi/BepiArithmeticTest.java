package dev.bcl.bepi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares compiled arithmetic with the same on longs, at the edges of each width. */
class BepiArithmeticTest {
    private static final long ALL = 0xFFFF_FFFFL;
    private static final long[] EDGES = {
        1, 2, 3, 8, 255, 256, 65535, 65536, 2147483647L, 2147483648L, 3000000000L, 4294967295L
    };
    private static final int[] BITS = {8, 16, 32};
    private static final String[] SIGNS = {"=", "<", ">", "<=", "=<", ">=", "=>", "<>", "><"};

    private record Term(String text, long value) {}

    private final Random random = new Random(1);
    private final StringBuilder variables = new StringBuilder();
    private final StringBuilder main = new StringBuilder();
    private final List<Term> operands = new ArrayList<>();

    @Test
    void goesFromLeftToRightWithoutSigns() {
        for (long edge : EDGES) {
            operands.add(new Term(Long.toString(edge), edge));
            for (int bits : BITS) {
                if (edge >>> bits == 0) {
                    operands.add(assign(bits, "V" + operands.size(), new Term(Long.toString(edge), edge)));
                }
            }
        }
        List<Term> results = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            results.add(assign(BITS[i % BITS.length], "R" + i, expression()));
            results.add(comparison("C" + i, SIGNS[i % SIGNS.length], expression(), expression()));
        }
        try (Device device =
                Bepi.scan(Bepi.device(variables.toString(), main.toString()).build(), 1)) {
            for (Term result : results) {
                assertThat(device.getString("var." + result.text))
                        .as(result.text)
                        .isEqualTo(Long.toString(result.value));
            }
        }
    }

    private Term assign(int bits, String name, Term value) {
        variables.append("u" + bits + " " + name + "|");
        main.append(name + "=" + value.text + "|");
        return new Term(name, value.value & ((1L << bits) - 1));
    }

    private Term comparison(String name, String signs, Term left, Term right) {
        variables.append("u8 " + name + "|");
        main.append("if " + left.text + signs + right.text + "|" + name + "=1|else|" + name + "=2|endif|");
        char order = left.value < right.value ? '<' : left.value > right.value ? '>' : '=';
        return new Term(name, signs.indexOf(order) >= 0 ? 1 : 2);
    }

    private Term expression() {
        Term result = operands.get(random.nextInt(operands.size()));
        for (int left = random.nextInt(4); left > 0; left--) {
            Term right = operands.get(random.nextInt(operands.size()));
            char sign = "+-*/".charAt(random.nextInt(4));
            long value = switch (sign) {
                case '+' -> result.value + right.value;
                case '-' -> result.value - right.value;
                case '*' -> result.value * right.value;
                default -> result.value / right.value;
            };
            result = new Term(result.text + sign + right.text, value & ALL);
        }
        return result;
    }
}
