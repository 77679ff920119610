package dev.bcl.frontend.ir;

import java.util.List;

/**
 * A Java method that programs can call.
 *
 * @param safe whether it can neither fail nor warn
 * @param usage how a program writes the call; may be empty
 * @param needs the feature that the target must have; may be empty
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
        String needs) {
    /** Whether a call can take far longer than its tokens say: it works the device, or on whole strings or arrays. */
    public boolean canBeSlow() {
        int containers = 0;
        for (Type parameter : parameters) {
            containers += parameter == Type.TEXT || parameter == Type.BUFFER || parameter.isArray()
                    ? 2
                    : parameter.isNumber() ? 0 : 1;
        }
        return effect.needsFuel() || containers > 1 || !(result.isNumber() || result == Type.VOID);
    }

    /** What a call can do, from least to most. The runtime's enum of this name defines each. */
    public enum Effect {
        PURE,
        POLLS,
        TIMED,
        BLOCKS,
        RUNS_CODE;

        /** Whether the machine must know the exact fuel. */
        public boolean needsFuel() {
            return compareTo(TIMED) >= 0;
        }

        /** Whether global variables can be read or written during the call. */
        public boolean exposesGlobals() {
            return compareTo(BLOCKS) >= 0;
        }
    }

    /**
     * Where the method is, in the JVM's notation.
     *
     * @param library the class of the object that goes before the arguments, or empty if none does
     */
    public record Linkage(String owner, String method, String descriptor, boolean isStatic, String library) {}
}
