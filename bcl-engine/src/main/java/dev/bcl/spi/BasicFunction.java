package dev.bcl.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method of a public class callable from BASIC: as a function, or as a statement if it is void.
 *
 * <p>Parameters and the result can be {@code int}, {@code boolean}, {@code String} and, where the dialect has reals,
 * {@code float} or {@code double}. An instance method is called on one object for each device, made with the class's
 * public constructor without parameters. An exception becomes a run-time error that the program can handle.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface BasicFunction {
    /** The name in BASIC; by default the method's. A function that returns a string gets a {@code $} behind it. */
    String value() default "";

    /** Whether the result depends on the arguments alone and nothing else happens, which makes calls cheaper. */
    boolean pure() default false;
}
