package dev.bcl.frontend.ir;

import dev.bcl.base.program.Effect;
import dev.bcl.base.program.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java method that programs can call.
 *
 * @param safe whether it can neither fail nor warn
 * @param usage how a program writes the call; may be empty
 * @param needs the feature that the target must have; may be empty
 * @param signature its declared types, in a dialect that has more types than the IR
 */
public record Builtin(
        String name,
        List<Type> parameters,
        Type result,
        Effect effect,
        boolean safe,
        Linkage linkage,
        String usage,
        String summary,
        String needs,
        @Nullable Signature signature) {

    /** A built-in whose types in BASIC follow from its types in the IR. */
    public Builtin(
            String name,
            List<Type> parameters,
            Type result,
            Effect effect,
            boolean safe,
            Linkage linkage,
            String usage,
            String summary,
            String needs) {
        this(name, parameters, result, effect, safe, linkage, usage, summary, needs, null);
    }

    /**
     * Whether a call can take far longer than its tokens say: it accesses the device, or works on whole strings or
     * arrays.
     */
    public boolean canBeSlow() {
        int containers = 0;
        for (Type parameter : parameters) {
            containers += parameter == Type.TEXT || parameter == Type.BUFFER || parameter.isArray()
                    ? 2
                    : parameter.isNumber() ? 0 : 1;
        }
        return effect.needsFuel() || containers > 1 || !(result.isNumber() || result == Type.VOID);
    }

    /**
     * Where the method is, in the JVM's notation.
     *
     * @param library the class of the object that goes before the arguments, or empty if none does
     */
    public record Linkage(String owner, String method, String descriptor, boolean isStatic, String library) {}
}
