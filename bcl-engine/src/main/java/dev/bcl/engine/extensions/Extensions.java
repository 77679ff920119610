package dev.bcl.engine.extensions;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.spi.BasicFunction;
import dev.bcl.spi.BasicTarget;
import dev.bcl.spi.Equipment;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The functions and targets that a user has added. */
public final class Extensions {
    public static final Extensions NONE = new Extensions(List.of(), Extensions.class.getClassLoader());

    private final List<Class<?>> classes;
    private final ClassLoader loader;

    private Extensions(List<Class<?>> classes, ClassLoader loader) {
        this.classes = List.copyOf(classes);
        this.loader = loader;
    }

    /** The extensions in jars or folders of classes, which are loaded beside the product's own. */
    public static Extensions in(List<Path> classPath) {
        return classPath.isEmpty() ? NONE : ExtensionScanner.scan(classPath);
    }

    /** These and some more classes, which one loader must see together with the product. */
    public Extensions with(List<Class<?>> more, ClassLoader theirLoader) {
        Set<Class<?>> all = new LinkedHashSet<>(classes);
        all.addAll(more);
        return new Extensions(List.copyOf(all), theirLoader);
    }

    /** Sees the extensions and the product. */
    public ClassLoader loader() {
        return loader;
    }

    /** The built-in targets, then the user's. */
    public List<TargetSpec> targets() {
        List<TargetSpec> targets = new ArrayList<>(TargetIndex.all());
        List<String> builtIn = new ArrayList<>();
        for (TargetSpec target : targets) {
            builtIn.add(target.name());
        }
        for (Class<?> type : classes) {
            BasicTarget declared = type.getAnnotation(BasicTarget.class);
            if (declared == null) {
                continue;
            }
            requireConstructor(type);
            if (!Equipment.class.isAssignableFrom(type)) {
                throw new UsageException(
                        "the target " + type.getName() + " must implement " + Equipment.class.getName());
            }
            if (!builtIn.contains(declared.base())) {
                throw new UsageException("the base of the target " + type.getName() + " must be one of "
                        + String.join(", ", builtIn) + Spelling.suggest(declared.base(), builtIn));
            }
            if (!declared.name().matches("[A-Za-z][\\w-]*")
                    || targets.stream().anyMatch(other -> other.name().equalsIgnoreCase(declared.name()))) {
                throw new UsageException("the target " + type.getName()
                        + " needs a name of its own, of letters, digits and hyphens, not '" + declared.name() + "'");
            }
            targets.add(targets.get(builtIn.indexOf(declared.base()))
                    .equipped(declared.name(), declared.title(), type.getName()));
        }
        return targets;
    }

    /** The functions that a program on a target can call. */
    public ExtensionFunctions functions(Dialect dialect, TargetSpec target) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> type : classes) {
            if (type.isAnnotationPresent(BasicTarget.class) && !type.getName().equals(target.equipment())) {
                continue;
            }
            for (Method method : type.getDeclaredMethods()) {
                if (method.isAnnotationPresent(BasicFunction.class) && !method.isBridge()) {
                    methods.add(method);
                }
            }
        }
        if (methods.size() > 1) {
            methods.sort(Comparator.comparing(Method::toString));
        }
        return new ExtensionFunctions(methods, dialect.trueValue());
    }

    static void requireConstructor(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())
                || Modifier.isAbstract(type.getModifiers())
                || Stream.of(type.getConstructors()).noneMatch(constructor -> constructor.getParameterCount() == 0)) {
            throw new UsageException(
                    type.getName() + " must be a public class with a public constructor without parameters");
        }
    }
}
