package dev.bcl.base.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is compiled when it is first used. It is for the constants of classes that every start
 * loads and few runs use: the first pattern of a JVM takes about 7 ms, even from a class-data archive.
 */
public final class LazyPattern {
    private final String expression;
    private final int flags;
    private volatile @Nullable Pattern compiled;

    public LazyPattern(String expression) {
        this(expression, 0);
    }

    /** With the flags of {@link Pattern}. */
    public LazyPattern(String expression, int flags) {
        this.expression = expression;
        this.flags = flags;
    }

    public Matcher matcher(CharSequence text) {
        Pattern pattern = compiled;
        if (pattern == null) {
            pattern = Pattern.compile(expression, flags);
            compiled = pattern;
        }
        return pattern.matcher(text);
    }
}
