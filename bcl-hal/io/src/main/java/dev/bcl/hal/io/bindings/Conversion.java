package dev.bcl.hal.io.bindings;

import dev.bcl.hal.io.links.Signals;
import dev.bcl.hal.io.options.Fields;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** How a point's value follows from the one outside: {@code outside * scale + offset}, or its opposite as a bit. */
record Conversion(boolean inverts, double scale, double offset) {
    static Conversion of(Fields fields) {
        Conversion conversion =
                new Conversion(fields.flag("invert", false), fields.real("scale", 1), fields.real("offset", 0));
        if (conversion.scale == 0) {
            throw fields.wrong("the scale cannot be 0");
        }
        if (conversion.inverts && conversion.scales()) {
            throw fields.wrong("'invert' is for bits; to reverse a range, use a negative scale with an offset");
        }
        return conversion;
    }

    boolean changes() {
        return inverts || scales();
    }

    private boolean scales() {
        return scale != 1 || offset != 0;
    }

    /** Empty for text that is no number, where one is needed. */
    Optional<Object> inward(Object outside) {
        return convert(outside, number -> number * scale + offset);
    }

    /** The inverse of {@link #inward}. */
    Optional<Object> outward(Object value) {
        return convert(value, number -> (number - offset) / scale);
    }

    private Optional<Object> convert(Object value, DoubleUnaryOperator scaling) {
        if (value instanceof String && !changes()) {
            return Optional.of(value);
        }
        OptionalDouble number = Signals.number(value);
        if (number.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                inverts ? (number.getAsDouble() == 0 ? 1.0 : 0.0) : scaling.applyAsDouble(number.getAsDouble()));
    }
}
