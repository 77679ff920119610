package dev.bcl.engine.index;

import dev.bcl.base.program.Signature;
import dev.bcl.base.program.Signature.Passing;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ArrayOf;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the typed signature of a built-in from the annotations of its method. */
final class SignatureReader {
    private SignatureReader() {}

    static Optional<Signature> of(Method method, String name) {
        Returns returns = method.getAnnotation(Returns.class);
        if (returns == null && !method.isAnnotationPresent(Sub.class)) {
            return Optional.empty();
        }
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            if (!parameter.isNamePresent()) {
                throw new IllegalStateException("compile " + method + " with -parameters");
            }
            for (Annotation annotation : parameter.getAnnotations()) {
                declared(parameter.getName(), annotation).ifPresent(parameters::add);
            }
        }
        return Optional.of(new Signature(name, parameters, returns == null ? null : returns.value()));
    }

    private static Optional<Signature.Parameter> declared(String name, Annotation annotation) {
        if (annotation instanceof ByVal value) {
            return Optional.of(new Signature.Parameter(name, value.value(), Passing.BY_VALUE, false));
        } else if (annotation instanceof ByRef variable) {
            return Optional.of(new Signature.Parameter(name, variable.value(), Passing.BY_REFERENCE, false));
        } else if (annotation instanceof ArrayOf array) {
            return Optional.of(new Signature.Parameter(name, array.value(), Passing.ARRAY, false));
        } else if (annotation instanceof AnyType any) {
            return Optional.of(new Signature.Parameter(
                    name, null, any.byRef() ? Passing.BY_REFERENCE : Passing.BY_VALUE, any.sized()));
        }
        return Optional.empty();
    }
}
