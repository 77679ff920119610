package dev.bcl.hal.flexy;

import dev.bcl.base.text.LazyPattern;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.script.Globals;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import dev.bcl.runtime.strings.GrowingText;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The {@code var.} points that the program's class has no field for: elements of arrays, and what code in strings has set. */
record ScriptVariables(Globals globals) implements PointSpace {
    private static final LazyPattern ELEMENT =
            new LazyPattern("(\\$?\\w+\\$?)\\s*\\(((?:\\s*\\d{1,9}\\s*,)*\\s*\\d{1,9}\\s*)\\)");

    @Override
    public String prefix() {
        return "var";
    }

    @Override
    public boolean claims(String name) {
        Matcher element = ELEMENT.matcher(name);
        return element.matches()
                ? globals.hasArray(key(element.group(1)))
                : globals.findExtra(key(name)).isPresent();
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    @Override
    public Point find(String name) {
        String point = "var." + name;
        Matcher element = ELEMENT.matcher(name);
        String variable = element.matches() ? element.group(1) : name;
        UnaryOperator<Object> acceptor = value -> variable.endsWith("$")
                ? Values.text(point, value, Texts.MAX_LENGTH)
                : variable.endsWith("%") ? Any.of(Values.int32(point, value)) : Any.of(Values.real(point, value));
        if (!element.matches()) {
            return new PlainPoint(
                    point,
                    false,
                    () -> globals.extra(key(name)) instanceof GrowingText text ? text.text() : globals.extra(key(name)),
                    acceptor,
                    value -> globals.setExtra(key(name), value instanceof String text ? Texts.variable(text) : value));
        }
        int[] subscripts = Stream.of(element.group(2).split(",", 0))
                .mapToInt(text -> Integer.parseInt(text.strip()))
                .toArray();
        return new PlainPoint(
                point,
                false,
                () -> read(point, variable, subscripts),
                acceptor,
                value -> globals.array(key(variable))
                        .orElseThrow(() -> new PointException(point + " cannot be set before its DIM"))
                        .set(subscripts, value));
    }

    /** Before its DIM, an array reads as a variable that was never set. */
    private Object read(String point, String variable, int[] subscripts) {
        try {
            return globals.array(key(variable))
                    .map(array -> array.get(subscripts))
                    .orElse(variable.endsWith("$") ? "" : Any.of(0f));
        } catch (Fault fault) {
            throw new PointException("unknown point " + point + ": " + fault.getMessage());
        }
    }
}
