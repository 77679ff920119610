package dev.bcl.codegen.passes;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Type;
import java.util.Collections;
import java.util.List;

/** Calls of static methods on integers that the passes themselves need. */
final class StaticCalls {
    private StaticCalls() {}

    static Expr call(Class<?> owner, String method, Expr... arguments) {
        String descriptor = "(" + "I".repeat(arguments.length) + ")I";
        Builtin.Linkage linkage = new Builtin.Linkage(owner.getName().replace('.', '/'), method, descriptor, true, "");
        Builtin builtin = new Builtin(
                "." + method,
                Collections.nCopies(arguments.length, Type.INT),
                Type.INT,
                Effect.PURE,
                true,
                linkage,
                "",
                "",
                "");
        return new Expr.Invoke(builtin, List.of(arguments));
    }
}
