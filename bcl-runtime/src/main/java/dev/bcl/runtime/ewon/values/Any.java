package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import org.jspecify.annotations.Nullable;

/** Values whose type is known only at run time: those of tags, VAL, GET and GETSYS. */
@Library("ewon")
public final class Any {
    private Any() {}

    @Builtin(name = ".any", effect = Effect.PURE, safe = true)
    public static Object of(int value) {
        return value;
    }

    @Builtin(name = ".any", effect = Effect.PURE, safe = true)
    public static Object of(float value) {
        return value;
    }

    @Builtin(name = ".any", effect = Effect.PURE, safe = true)
    public static Object of(String value) {
        return value;
    }

    @Builtin(name = ".integer", effect = Effect.PURE)
    public static int integer(Object value) {
        return value instanceof Integer whole
                ? whole
                : value instanceof Float real ? real.intValue() : spelt(value).intValue();
    }

    @Builtin(name = ".real", effect = Effect.PURE)
    public static float real(Object value) {
        return value instanceof Float real
                ? real
                : value instanceof Integer whole
                        ? whole.floatValue()
                        : spelt(value).floatValue();
    }

    /** A number, or the number that a string spells. */
    public static Number spelt(Object value) {
        Number number = value instanceof Number given ? given : Numerals.parse((String) value);
        if (number == null) {
            throw new Fault(EwonErrors.MIXED_TYPES, "a number is needed here, not " + Errors.quote((String) value));
        }
        return number;
    }

    @Builtin(name = "STR$", effect = Effect.PURE, safe = true)
    public static String text(Object value) {
        return value instanceof String text
                ? text
                : value instanceof Float real ? Numerals.shortest(real) : value.toString();
    }

    @Builtin(name = ".numberOperand", effect = Effect.PURE)
    public static Object numberOperand(Object value) {
        if (value instanceof String) {
            throw mixed();
        }
        return value;
    }

    @Builtin(name = ".textOperand", effect = Effect.PURE)
    public static String textOperand(Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw mixed();
    }

    private static Fault mixed() {
        return new Fault(EwonErrors.MIXED_TYPES, "strings and numbers are mixed here; convert with STR$ or VAL");
    }

    /** A new value for a number that was passed by reference, in the type of the caller's variable. */
    @Builtin(name = ".like", effect = Effect.PURE)
    public static Object like(@Nullable Object old, Object value) {
        return old instanceof Integer ? of(integer(value)) : of(real(value));
    }

    @Builtin(name = ".truth", effect = Effect.PURE)
    public static int truth(Object value) {
        return operand(value) != 0 ? 1 : 0;
    }

    @Builtin(name = ".negate", effect = Effect.PURE)
    public static Object negate(Object value) {
        return value instanceof Integer whole ? of(-whole) : of(-operand(value));
    }

    @Builtin(name = ".add", effect = Effect.PURE)
    public static Object add(Object left, Object right) {
        if (left instanceof String first && right instanceof String second) {
            return Texts.join(first, second);
        }
        return left instanceof Integer a && right instanceof Integer b ? of(a + b) : of(operand(left) + operand(right));
    }

    @Builtin(name = ".add", effect = Effect.PURE)
    public static Object add(Object left, int right) {
        return left instanceof Integer whole ? of(whole + right) : of(operand(left) + right);
    }

    @Builtin(name = ".subtract", effect = Effect.PURE)
    public static Object subtract(Object left, int right) {
        return left instanceof Integer whole ? of(whole - right) : of(operand(left) - right);
    }

    @Builtin(name = ".multiply", effect = Effect.PURE)
    public static Object multiply(Object left, int right) {
        return left instanceof Integer whole ? of(whole * right) : of(operand(left) * right);
    }

    @Builtin(name = ".subtract", effect = Effect.PURE)
    public static Object subtract(Object left, Object right) {
        return left instanceof Integer a && right instanceof Integer b ? of(a - b) : of(operand(left) - operand(right));
    }

    @Builtin(name = ".multiply", effect = Effect.PURE)
    public static Object multiply(Object left, Object right) {
        return left instanceof Integer a && right instanceof Integer b ? of(a * b) : of(operand(left) * operand(right));
    }

    @Builtin(name = ".or", effect = Effect.PURE)
    public static int or(Object left, Object right) {
        return left instanceof Integer a && right instanceof Integer b ? a | b : truth(left) | truth(right);
    }

    @Builtin(name = ".order", effect = Effect.PURE)
    public static int order(Object left, Object right) {
        if (left instanceof String first && right instanceof String second) {
            return first.compareTo(second);
        }
        if (left instanceof Integer a && right instanceof Integer b) {
            return Integer.compare(a, b);
        }
        return order(operand(left), operand(right));
    }

    @Builtin(name = ".order", effect = Effect.PURE)
    public static int order(Object left, int right) {
        return left instanceof Integer whole ? Integer.compare(whole, right) : order(operand(left), (float) right);
    }

    private static int order(float first, float second) {
        return first == second ? 0 : first < second ? -1 : 1;
    }

    private static float operand(Object value) {
        return real(numberOperand(value));
    }

    @Builtin(
            name = "TYPE$",
            effect = Effect.PURE,
            safe = true,
            usage = "TYPE$ value",
            summary = "\"string\", \"float\" or \"integer\".")
    public static String type(Object value) {
        return value instanceof String ? "string" : value instanceof Float ? "float" : "integer";
    }
}
