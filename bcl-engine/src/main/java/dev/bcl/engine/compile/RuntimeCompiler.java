package dev.bcl.engine.compile;

import dev.bcl.base.program.ProgramInfo;
import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.engine.index.DialectIndex;
import dev.bcl.frontend.dialect.LiveProgram;
import dev.bcl.frontend.dialect.StringTranslator;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.runtime.code.BranchFreeComparisons;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.code.StringCompiler;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Compiles code in strings at run time, against the variables of the running program. Each string gets a class loader
 * of its own, so that its class is unloaded when the runtime forgets it.
 */
public final class RuntimeCompiler implements StringCompiler {
    private static final String CLASS_NAME = "bcl.strings.Code";

    /** What is the same for all strings of one program. */
    private record Context(Class<?> programClass, StringTranslator translator, Builtins builtins, LiveProgram program) {
        static Context of(Instance live) {
            ProgramInfo info = live.type().info();
            Map<String, String> fields = new HashMap<>();
            for (ProgramInfo.Global global : info.globals()) {
                fields.put(global.name().toUpperCase(Locale.ROOT), global.field());
            }
            Class<?> type = live.code().getClass();
            return new Context(
                    type,
                    DialectIndex.named(info.dialect()).strings().orElseThrow(),
                    BuiltinIndex.lookup(info.dialect()),
                    new LiveProgram(internalName(type), fields, info.metadata()));
        }
    }

    private @Nullable Context context;

    /** For packaging: what it reads from the class path for a dialect. */
    public static List<String> resources(String dialect) {
        return List.of(
                "META-INF/services/" + StringCompiler.class.getName(),
                DialectIndex.INDEX,
                BuiltinIndex.resource(dialect));
    }

    /** For packaging: the classes that are found by name for a dialect, in the JVM's notation. */
    public static Set<String> classesFoundByName(String dialect) {
        Set<String> names = new TreeSet<>();
        for (Class<?> type : List.of(
                RuntimeCompiler.class,
                DialectIndex.named(dialect).getClass(),
                Checks.class,
                BranchFreeComparisons.class)) {
            names.add(internalName(type));
        }
        BuiltinIndex.of(dialect).forEach(builtin -> names.add(builtin.linkage().owner()));
        return names;
    }

    private static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    @Override
    public ProgramClass compile(String code, boolean expression, Instance live) {
        if (context == null || context.programClass != live.code().getClass()) {
            context = Context.of(live);
        }
        Map<String, byte[]> classes = new CodeGenerator()
                .generate(
                        context.translator.translate(code, expression, context.program, context.builtins), CLASS_NAME);
        return ProgramLoader.define(classes, context.programClass.getClassLoader());
    }
}
