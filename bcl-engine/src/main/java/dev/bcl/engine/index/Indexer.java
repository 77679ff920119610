package dev.bcl.engine.index;

import dev.bcl.base.program.Signature;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.options.Option;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.runtime.strings.GrowingText;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Run by the build: writes the index of dialects, built-ins and targets into the folder that its argument names. */
public final class Indexer {
    /** In the order of {@link BuiltinIndex#TYPES}. */
    private static final List<Class<?>> JAVA_TYPES = List.of(
            void.class,
            int.class,
            float.class,
            String.class,
            Buffer.class,
            GrowingText.class,
            Object.class,
            int[].class,
            float[].class);

    private Indexer() {}

    public static void main(String[] args) throws IOException {
        List<String[]> builtins = new ArrayList<>();
        List<TargetSpec> targets = new ArrayList<>();
        List<String[]> dialects = new ArrayList<>();
        try (ScanResult scan = new ClassGraph()
                .overrideClassLoaders(Indexer.class.getClassLoader())
                .acceptPackages("dev.bcl")
                .enableAnnotationInfo()
                .scan()) {
            for (Class<?> library : scan.getClassesWithAnnotation(Library.class).loadClasses()) {
                for (Method method : library.getDeclaredMethods()) {
                    if (method.isAnnotationPresent(Builtin.class) && !method.isBridge()) {
                        builtins.add(row(method));
                    }
                }
            }
            for (Class<?> target :
                    scan.getClassesWithAnnotation(TargetInfo.class).loadClasses()) {
                targets.add(TargetSpec.of(target));
            }
            scan.getClassesImplementing(Dialect.class)
                    .loadClasses()
                    .forEach(type -> dialects.addAll(DialectIndex.rows(type)));
        }
        builtins.sort(Comparator.<String[], String>comparing(row -> row[BuiltinIndex.NAME])
                .thenComparing(Arrays::toString));
        targets.sort(Comparator.comparing(TargetSpec::name));
        requireDistinctKeys(targets);
        dialects.sort(Comparator.comparing(Arrays::toString));
        IndexFile.write(Path.of(args[0], DialectIndex.INDEX), dialects);
        for (String dialect : builtins.stream()
                .flatMap(row -> IndexFile.words(row[BuiltinIndex.DIALECTS]).stream())
                .distinct()
                .toList()) {
            IndexFile.write(
                    Path.of(args[0], BuiltinIndex.resource(dialect)),
                    builtins.stream()
                            .filter(row ->
                                    IndexFile.words(row[BuiltinIndex.DIALECTS]).contains(dialect))
                            .toList());
        }
        IndexFile.write(
                Path.of(args[0], TargetIndex.INDEX),
                targets.stream().map(TargetSpec::row).toList());
    }

    /** Options and steps are read before the target is known, so a key must mean the same on every target. */
    private static void requireDistinctKeys(List<TargetSpec> targets) {
        Map<String, Object> declarations = new HashMap<>();
        BiConsumer<String, Object> declare = (what, declaration) -> {
            if (!declarations.computeIfAbsent(what, key -> declaration).equals(declaration)) {
                throw new IllegalStateException(what + " has two different declarations");
            }
        };
        List.of(Option.values()).forEach(option -> declare.accept("the option " + option.key(), option));
        for (TargetSpec spec : targets) {
            Target target = spec.instantiate();
            target.options().forEach(option -> declare.accept("the option " + option.key(), option));
            target.steps().forEach(step -> declare.accept("the step " + step.key(), step));
        }
    }

    /** An instance method is called on its class's object; a static one may take such an object first. */
    private static String[] row(Method method) {
        Builtin builtin = method.getAnnotation(Builtin.class);
        Class<?> owner = method.getDeclaringClass();
        if (!Modifier.isPublic(method.getModifiers())) {
            throw new IllegalStateException("generated code cannot call " + method);
        }
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        List<Class<?>> parameters = new ArrayList<>(List.of(method.getParameterTypes()));
        boolean takesLibrary = isStatic && !parameters.isEmpty() && !JAVA_TYPES.contains(parameters.get(0));
        String library = takesLibrary ? parameters.remove(0).getName() : isStatic ? "" : owner.getName();
        Optional<Signature> signature = SignatureReader.of(method, builtin.name());
        List<String> declared = signature.map(Signature::toFields).orElse(List.of());
        String[] row = new String[BuiltinIndex.SIGNATURE + declared.size()];
        System.arraycopy(declared.toArray(), 0, row, BuiltinIndex.SIGNATURE, declared.size());
        row[BuiltinIndex.DIALECTS] = builtin.only().isEmpty()
                ? String.join(" ", owner.getAnnotation(Library.class).value())
                : builtin.only();
        row[BuiltinIndex.NAME] = signature.isPresent() ? builtin.name().toUpperCase(Locale.ROOT) : builtin.name();
        row[BuiltinIndex.PARAMETERS] = letters(parameters, method);
        row[BuiltinIndex.RESULT] = letters(List.of(method.getReturnType()), method);
        row[BuiltinIndex.EFFECT] = builtin.effect().name();
        row[BuiltinIndex.SAFE] = Boolean.toString(builtin.safe());
        row[BuiltinIndex.OWNER] = owner.getName().replace('.', '/');
        row[BuiltinIndex.METHOD] = method.getName();
        row[BuiltinIndex.DESCRIPTOR] = MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .toMethodDescriptorString();
        row[BuiltinIndex.STATIC] = Boolean.toString(isStatic);
        row[BuiltinIndex.LIBRARY] = library.replace('.', '/');
        row[BuiltinIndex.USAGE] = signature.map(Signature::declaration).orElse(builtin.usage());
        row[BuiltinIndex.SUMMARY] = builtin.summary();
        row[BuiltinIndex.NEEDS] = builtin.needs();
        return row;
    }

    private static String letters(List<Class<?>> types, Method method) {
        StringBuilder letters = new StringBuilder();
        for (Class<?> type : types) {
            if (!JAVA_TYPES.contains(type)) {
                throw new IllegalStateException("BASIC has no type for " + type.getName() + " in " + method);
            }
            letters.append(BuiltinIndex.TYPE_LETTERS.charAt(JAVA_TYPES.indexOf(type)));
        }
        return letters.toString();
    }
}
