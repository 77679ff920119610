package dev.bcl.frontend.ir;

import dev.bcl.base.program.Metadata;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A whole program.
 *
 * @param files its source files, the main one first
 * @param globals the variables of the source; other globals are found where they are mentioned
 * @param entries the procedures without parameters that the runtime calls by their index; the program starts at the first
 * @param successors the programs that it starts by a constant name when it ends
 * @param unreachable the statements that were left out because nothing leads to them, which count against coverage
 */
public record Program(
        String dialect,
        List<SourceFile> files,
        List<Variable> globals,
        List<Procedure> procedures,
        List<String> entries,
        Rules rules,
        List<String> successors,
        Metadata metadata,
        List<Position> unreachable) {

    /** The dialect's limit on nested calls, and its numbers for the faults that the IR itself raises. */
    public record Rules(int maxDepth, int divisionError, int indexError, int depthError) {}

    public Program {
        files = List.copyOf(files);
        globals = List.copyOf(globals);
        procedures = List.copyOf(procedures);
        entries = List.copyOf(entries);
        successors = List.copyOf(successors);

        unreachable = List.copyOf(unreachable);
    }

    /** A program from which no statement was left out. */
    public Program(
            String dialect,
            List<SourceFile> files,
            List<Variable> globals,
            List<Procedure> procedures,
            List<String> entries,
            Rules rules,
            List<String> successors,
            Metadata metadata) {
        this(dialect, files, globals, procedures, entries, rules, successors, metadata, List.of());
    }

    public Program withProcedures(List<Procedure> others) {
        return new Program(dialect, files, globals, others, entries, rules, successors, metadata, unreachable);
    }

    public Map<String, Procedure> byName() {
        Map<String, Procedure> byName = new LinkedHashMap<>();
        for (Procedure procedure : procedures) {
            byName.put(procedure.name(), procedure);
        }
        return byName;
    }
}
