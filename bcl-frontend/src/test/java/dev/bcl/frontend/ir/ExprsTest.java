package dev.bcl.frontend.ir;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExprsTest {
    private static final Expr X = Exprs.load(Variable.local("x", Type.INT));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2147483647 | ADD                  | 1  | -2147483648
            -7         | DIVIDE               | 2  | -3
            -7         | REMAINDER            | 2  | -1
            -2         | DIVIDE_UNSIGNED      | 2  | 2147483647
            1          | SHIFT_LEFT           | 33 | 2
            -1         | SHIFT_RIGHT_UNSIGNED | 28 | 15
            """)
    void constantsFoldIn32Bits(int left, BinaryOp op, int right, int result) {
        assertThat(Exprs.binary(op, Exprs.of(left), Exprs.of(right))).isEqualTo(Exprs.of(result));
    }

    @ParameterizedTest
    @CsvSource({"ADD, 0", "SUBTRACT, 0", "MULTIPLY, 1", "DIVIDE, 1"})
    void aNeutralOperandIsDropped(BinaryOp op, int neutral) {
        assertThat(Exprs.binary(op, X, Exprs.of(neutral))).isEqualTo(X);
    }

    @Test
    void whatWouldFaultIsLeftForRunTime() {
        assertThat(Exprs.canFail(Exprs.binary(BinaryOp.DIVIDE, Exprs.ONE, Exprs.ZERO)))
                .isTrue();
        assertThat(Exprs.canFail(Exprs.binary(BinaryOp.DIVIDE, X, Exprs.of(2)))).isFalse();
        assertThat(Exprs.index(Exprs.of(3), 1, 3, X, "a")).isEqualTo(Exprs.of(2));
        assertThat(Exprs.index(Exprs.of(4), 1, 3, X, "a")).isEqualTo(new Expr.Index(Exprs.of(4), 1, X, "a"));
    }

    /** A NaN is neither less than a number nor at least that number. */
    @Test
    void notInvertsOnlyAComparisonOfIntegers() {
        Expr reals = Exprs.compare(Relation.LESS, new Expr.Real(Float.NaN), new Expr.Real(0));
        assertThat(Exprs.not(reals)).isEqualTo(new Expr.Compare(Relation.EQUAL, reals, Exprs.ZERO));
        assertThat(Exprs.not(Exprs.compare(Relation.LESS, X, X))).isEqualTo(new Expr.Compare(Relation.AT_LEAST, X, X));
        assertThat(Exprs.not(Exprs.of(5))).isEqualTo(Exprs.ZERO);
    }
}
