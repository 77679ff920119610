package dev.bcl.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public class that implements {@link Equipment} a target: a built-in device with the user's own equipment
 * wired to it. The class's {@link BasicFunction} methods exist on this target only.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface BasicTarget {
    /** The name that {@code --target} takes. */
    String name();

    /** The built-in target that runs the program, such as {@code barionet}. */
    String base();

    /** A few words for the list of targets. */
    String title() default "";
}
