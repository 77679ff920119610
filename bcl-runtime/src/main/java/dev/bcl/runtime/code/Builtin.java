package dev.bcl.runtime.code;

import dev.bcl.base.program.Effect;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a public method as a function or statement of the dialects that its class's {@link Library} names.
 *
 * <p>Parameters and results are {@code int}, {@code float}, {@code String} (one Latin-1 character for each byte),
 * {@code Buffer} or {@code GrowingText} (a string variable itself), {@code Object}, {@code int[]} or {@code float[]}. Methods of one name are overloads. An
 * instance method is called on the object that the board gives for its class; a static one may take such an object,
 * or the machine or its reporter, as its first parameter.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
    /** The name in upper case, or with a typed signature in its usual spelling. One that starts with a dot is for the front end alone: no program can spell it. */
    String name();

    Effect effect();

    /** Whether it can neither fail nor warn. */
    boolean safe() default false;

    /** How a program writes the call, for messages and the reference. One overload of a name states it, unless it has a typed signature. */
    String usage() default "";

    /** One sentence for the reference. */
    String summary() default "";

    /** The feature that a target must have for the call to work, if any. */
    String needs() default "";

    /** The one dialect that has this method, where the library's others differ. */
    String only() default "";
}
