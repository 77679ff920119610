package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.base.ewon.EwonMetadata.Parameter;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What a caller knows of a function.
 *
 * @param name in upper case, with its type sign
 * @param entry the entry point through which code in strings calls it
 * @param parameters {@code OBJECT} for a number by reference, which keeps its own type, and {@code GROWING_TEXT} for a
 *     string by reference
 */
record FunctionSignature(String name, int entry, List<Type> parameters) {
    static FunctionSignature of(Statement head, int entry) {
        List<Type> types = new ArrayList<>();
        for (Node parameter : head.parts()) {
            Type type = Symbols.typeOf(name(parameter).key());
            types.add(parameter instanceof Node.Name ? type : type == Type.TEXT ? Type.GROWING_TEXT : Type.OBJECT);
        }
        return new FunctionSignature(head.token().key(), entry, types);
    }

    static Token name(Node parameter) {
        return parameter instanceof Node.Name
                ? parameter.token()
                : parameter.parts().get(0).token();
    }

    /** A function of the running program. */
    static FunctionSignature of(EwonMetadata.Function function) {
        List<Type> types = new ArrayList<>();
        for (Parameter parameter : function.parameters()) {
            types.add(
                    switch (parameter) {
                        case INTEGER -> Type.INT;
                        case REAL -> Type.FLOAT;
                        case STRING -> Type.TEXT;
                        case NUMBER_BY_REFERENCE -> Type.OBJECT;
                        case STRING_BY_REFERENCE -> Type.GROWING_TEXT;
                    });
        }
        return new FunctionSignature(function.name(), function.entry(), types);
    }

    EwonMetadata.Function metadata() {
        List<Parameter> declared = new ArrayList<>();
        for (Type type : parameters) {
            declared.add(
                    switch (type) {
                        case INT -> Parameter.INTEGER;
                        case FLOAT -> Parameter.REAL;
                        case TEXT -> Parameter.STRING;
                        case GROWING_TEXT -> Parameter.STRING_BY_REFERENCE;
                        default -> Parameter.NUMBER_BY_REFERENCE;
                    });
        }
        return new EwonMetadata.Function(name, entry, declared);
    }

    Type result() {
        return Symbols.typeOf(name);
    }

    String procedure() {
        return "function" + entry;
    }
}
