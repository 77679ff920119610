package dev.bcl.engine.strings;

import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.frontend.ewon.EwonDialect;
import dev.bcl.frontend.ewon.LiveProgram;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.runtime.code.BranchFreeComparisons;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.code.StringCompiler;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each string a class loader of its own, so that its class goes when the runtime forgets it. */
public final class RuntimeCompiler implements StringCompiler {
    /** What it reads from the class path. */
    public static final List<String> RESOURCES =
            List.of("META-INF/services/" + StringCompiler.class.getName(), BuiltinIndex.resource("ewon"));

    private static final String CLASS_NAME = "bcl.strings.Code";

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> files;

        Loader(Map<String, byte[]> files, ClassLoader ofTheProgram) {
            super(ofTheProgram);
            this.files = files;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] file = files.get(name);
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, file, 0, file.length);
        }
    }

    private final EwonDialect dialect = new EwonDialect();
    private final Builtins builtins = new Builtins(BuiltinIndex.of(dialect.id()));
    private @Nullable Class<?> described;
    private @Nullable LiveProgram description;

    /** Itself and the classes of its dialect's built-ins, in the JVM's notation. */
    public Set<String> classesFoundByName() {
        Set<String> names =
                new TreeSet<>(List.of(RuntimeCompiler.class.getName().replace('.', '/')));
        BuiltinIndex.of(dialect.id())
                .forEach(builtin -> names.add(builtin.linkage().owner()));
        // Generated code calls these too, and the generator knows them only by name.
        Stream.of(Checks.class, BranchFreeComparisons.class)
                .forEach(type -> names.add(type.getName().replace('.', '/')));
        return names;
    }

    @Override
    public ProgramClass compile(String code, boolean expression, Instance live) {
        Class<?> type = live.code().getClass();
        if (description == null || type != described) {
            Map<String, String> fields = new HashMap<>();
            live.type()
                    .info()
                    .globals()
                    .forEach(global -> fields.put(global.name().toUpperCase(Locale.ROOT), global.field()));
            description = new LiveProgram(
                    type.getName().replace('.', '/'),
                    fields,
                    live.type().info().metadata(EwonMetadata.class).functions());
            described = type;
        }
        Map<String, byte[]> files =
                new CodeGenerator().generate(dialect.translate(code, expression, description, builtins), CLASS_NAME);
        try {
            return new ProgramClass(new Loader(files, type.getClassLoader())
                    .loadClass(CLASS_NAME)
                    .asSubclass(CompiledProgram.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
