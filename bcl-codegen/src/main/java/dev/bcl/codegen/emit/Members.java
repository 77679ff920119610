package dev.bcl.codegen.emit;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.analysis.Weights;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where each global, library and procedure of a program lives in its classes. */
final class Members {
    /** How much code goes into a class, so that its constant pool cannot overflow. */
    private static final int CLASS_WEIGHT = 45_000;

    /** The class with the fields. */
    final String main;

    private final Map<Variable, String> fields = new LinkedHashMap<>();
    private final Map<String, String> libraries = new LinkedHashMap<>();
    private final Map<String, String> homes = new HashMap<>();
    private final Map<String, Procedure> procedures;
    private final Map<SourceFile, Integer> bases = new LinkedHashMap<>();

    Members(Program program, String main) {
        this.main = main;
        this.procedures = program.byName();
        for (Variable global : program.globals()) {
            field(global);
        }
        int lines = 0;
        for (SourceFile file : program.files()) {
            bases.put(file, lines);
            lines += file.lines().size() + 1;
        }
        long weight = 0;
        for (Procedure procedure : program.procedures()) {
            long number = weight / CLASS_WEIGHT;
            homes.put(procedure.name(), number == 0 ? main : main + "$" + number);
            weight += Weights.of(procedure);
        }
    }

    String field(Variable global) {
        String field = fields.get(global);
        if (field == null) {
            field = global.isVisible()
                    ? global.name()
                            .replace('.', '_')
                            .replace('/', '_')
                            .replace('[', '_')
                            .replace(';', '_')
                    : "$" + global.name();
            // Two variables may be spelt alike if they differ in type or module.
            field += "$" + fields.size();
            fields.put(global, field);
        }
        return field;
    }

    /** The field that holds the object of a library class. */
    String library(String type) {
        libraries.putIfAbsent(type, "$library" + libraries.size());
        return requireNonNull(libraries.get(type));
    }

    Procedure procedure(String name) {
        return requireNonNull(procedures.get(name));
    }

    String home(String procedure) {
        return requireNonNull(homes.get(procedure));
    }

    /** A procedure's method is static, takes the program, the arguments, the fuel and the depth, and returns the fuel. */
    String descriptor(Procedure procedure) {
        StringBuilder descriptor = new StringBuilder("(L" + main + ";");
        for (Variable parameter : procedure.parameters()) {
            descriptor.append(Descriptors.of(parameter.type()));
        }
        return descriptor.append("II)I").toString();
    }

    /** The number of a position's line, with the lines of all files in one run. */
    int line(Position at) {
        return requireNonNull(bases.get(at.file())) + at.line();
    }

    /** The fields that the code emitted so far needs. */
    Map<Variable, String> fields() {
        return fields;
    }

    Map<String, String> libraries() {
        return libraries;
    }

    Map<SourceFile, Integer> bases() {
        return bases;
    }
}
