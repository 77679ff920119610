package dev.bcl.runtime.signatures;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A parameter that takes every type. The method gets the address of the variable or of a copy of the value. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface AnyType {
    /** Whether it must be a variable, because the method writes to it. */
    boolean byRef() default false;

    /** Whether the next Java parameter gets the argument's size in bytes. */
    boolean sized() default false;
}
