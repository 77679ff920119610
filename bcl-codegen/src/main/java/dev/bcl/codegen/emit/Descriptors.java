package dev.bcl.codegen.emit;

import dev.bcl.frontend.ir.Type;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.runtime.strings.GrowingText;

/** The JVM's names for IR types and for the runtime's classes. */
final class Descriptors {
    static final String BASE = name(CompiledProgram.class);
    static final String CORE = name(Core.class);
    static final String CHECKS = name(Checks.class);
    static final String FAULT = name(Fault.class);
    static final String CORE_TYPE = "L" + CORE + ";";
    static final String STRING = "Ljava/lang/String;";

    private Descriptors() {}

    private static String name(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    static String of(Type type) {
        return switch (type) {
            case VOID -> "V";
            case INT -> "I";
            case FLOAT -> "F";
            case TEXT -> STRING;
            case BUFFER -> "L" + name(Buffer.class) + ";";
            case GROWING_TEXT -> "L" + name(GrowingText.class) + ";";
            case OBJECT -> "Ljava/lang/Object;";
            case INT_ARRAY -> "[I";
            case FLOAT_ARRAY -> "[F";
        };
    }

    /** The variant for a type of an instruction that is given for integers. */
    static int opcode(int forIntegers, Type type) {
        return org.objectweb.asm.Type.getType(of(type)).getOpcode(forIntegers);
    }
}
