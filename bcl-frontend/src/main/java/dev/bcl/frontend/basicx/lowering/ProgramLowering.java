package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.ModuleTree;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the modules of a program to IR. */
public final class ProgramLowering {
    /** The limit on nested calls is far more than the chip's stack holds. */
    private static final Program.Rules RULES =
            new Program.Rules(2_000, Diagnostic.NO_NUMBER, Diagnostic.NO_NUMBER, Diagnostic.NO_NUMBER);

    /** The vendor's compiler takes about this many bytes for ten tokens. */
    private static final int BYTES_PER_TEN_TOKENS = 22;

    private final SourceFile file;
    private final boolean isProject;
    private final ProjectNames names;
    private final Diagnostics diagnostics;

    private ProgramLowering(SourceFile file, boolean isProject, ProjectNames names, Diagnostics diagnostics) {
        this.file = file;
        this.isProject = isProject;
        this.names = names;
        this.diagnostics = diagnostics;
    }

    /**
     * Lowers the modules twice: the first pass fills in the {@link EscapeAnalysis}, and the second makes the code.
     *
     * @param file the project, or else the only module
     * @return nothing if there were errors
     */
    public static Optional<Program> lower(
            String dialect,
            SourceFile file,
            boolean isProject,
            List<ModuleTree> modules,
            Platform platform,
            Diagnostics diagnostics) {
        EscapeAnalysis escapes = new EscapeAnalysis();
        Optional<Program> program = Optional.empty();
        for (int pass = 0; pass < 2 && !modules.isEmpty() && (pass == 0 || program.isPresent()); pass++) {
            ProjectNames names = new ProjectNames(modules, platform, escapes, diagnostics);
            program = new ProgramLowering(file, isProject, names, diagnostics).pass(dialect, modules);
        }
        return program;
    }

    /** The name of the global in which a Function leaves a result of this type. */
    public static String resultName(Type type) {
        return ProjectNames.RESULT + type;
    }

    private Optional<Program> pass(String dialect, List<ModuleTree> modules) {
        MemoryLayout layout = new MemoryLayout(names, diagnostics);
        Routine main = main();
        List<Routine> tasks = new ArrayList<>(main == null ? List.of() : List.of(main));
        List<Procedure> procedures = new ArrayList<>();
        for (ProjectNames.Member member : names.members) {
            if (member.entry().symbol() instanceof Routine routine) {
                procedures.add(new RoutineLowering(routine, names).lower(tasks, diagnostics));
            }
        }
        for (Map.Entry<Storage, Token> use : names.blockUses.entrySet()) {
            Token block = use.getKey().name;
            if (!names.escapes.sources.containsKey(block) && !use.getValue().is("Source")) {
                diagnostics.error(
                        use.getValue().at(),
                        block.text() + " has no data; add Call " + block.text() + ".Source(\"FILE\")");
            }
        }
        if (main == null || diagnostics.hasErrors()) {
            return Optional.empty();
        }
        ResourceConflicts.report(tasks, diagnostics);
        checkCodeSize(main);
        Set<SourceFile> files = new LinkedHashSet<>(List.of(file));
        List<String> entries = new ArrayList<>();
        for (ModuleTree module : modules) {
            files.add(module.file());
        }
        for (Routine task : tasks) {
            entries.add(task.procedure);
        }
        return Optional.of(new Program(
                dialect,
                List.copyOf(files),
                layout.globals(),
                procedures,
                entries,
                RULES,
                List.of(),
                layout.metadata()));
    }

    private @Nullable Routine main() {
        ProjectNames.Member found = null;
        for (ProjectNames.Member member : names.members) {
            if (member.entry().name.is("Main")) {
                if (found != null) {
                    diagnostics.error(
                            member.entry().name.at(),
                            "Main is already in " + found.module().file().baseName());
                }
                found = member;
            }
        }
        if (found == null) {
            diagnostics.error(
                    file.start(),
                    "the program has no Sub Main"
                            + (isProject ? "" : "; if this file is a module, name its .bxp project"));
            return null;
        }
        Symbol symbol = found.entry().symbol();
        if (symbol instanceof Routine main && main.parameters.isEmpty() && main.result == null) {
            return main;
        } else if (!(symbol instanceof Symbol.Damaged)) {
            diagnostics.error(found.entry().name.at(), "Main must be a Sub without parameters");
        }
        return null;
    }

    /** Estimates the size of the code on the chip. Like the vendor's compiler, it counts only what Main can reach. */
    private void checkCodeSize(Routine main) {
        int tokens = 0;
        for (Routine routine : main.reach(true)) {
            tokens += routine.tokens;
        }
        int size = tokens * BYTES_PER_TEN_TOKENS / 10;
        names.escapes.codeSize = Math.min(size, Chip.PROGRAM_EEPROM);
        if (size > Chip.PROGRAM_EEPROM) {
            diagnostics.warning(
                    main.source.name().at(),
                    "the program is too large for the chip: its code needs about " + size + " bytes of EEPROM, and the "
                            + names.chip.name() + " has " + Chip.PROGRAM_EEPROM);
        }
    }
}
