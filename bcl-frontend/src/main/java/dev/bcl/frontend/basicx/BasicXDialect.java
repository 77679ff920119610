package dev.bcl.frontend.basicx;

import dev.bcl.base.basicx.BasicXMetadata;
import dev.bcl.frontend.basicx.syntax.ModuleTree;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.dialect.AddressMaps;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.dialect.TargetHints;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Extent;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** NetMedia's BasicX. */
public final class BasicXDialect implements Dialect, AddressMaps, TargetHints {
    /** Far more than the chip's stack holds. */
    private static final Program.Rules RULES =
            new Program.Rules(2_000, Diagnostic.NO_NUMBER, Diagnostic.NO_NUMBER, Diagnostic.NO_NUMBER);

    private static final int CERTAIN = 1_000_000;
    private static final int LIKELY = 10_000;

    /** The vendor's compiler takes about this many bytes for ten tokens. */
    private static final int BYTES_PER_TEN_TOKENS = 22;

    @Override
    public String id() {
        return "basicx";
    }

    @Override
    public List<String> extensions() {
        return List.of("bas", "bxp");
    }

    /** No other dialect has End Sub or Option Explicit. */
    @Override
    public int evidence(SourceFile file) {
        if (Project.isProject(file)) {
            return CERTAIN;
        }
        for (String line : file.lines()) {
            String text = line.strip();
            if (startsWith(text, "End", "Sub")
                    || startsWith(text, "Sub", "Main")
                    || startsWith(text, "Option", "Explicit")) {
                return LIKELY;
            }
        }
        return 0;
    }

    private static boolean startsWith(String line, String first, String second) {
        return line.regionMatches(true, 0, first, 0, first.length())
                && line.matches("(?is)" + first + "\\h+" + second + "\\b.*");
    }

    @Override
    public List<SourceFile> parts(SourceFile file) {
        return Project.isProject(file) ? Project.found(file) : List.of();
    }

    @Override
    public Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics) {
        List<ModuleTree> modules = new ArrayList<>();
        Extent extent = new Extent(diagnostics);
        for (SourceFile module : Project.files(file, diagnostics)) {
            modules.add(ModuleTree.parse(module, extent, diagnostics));
        }
        EscapeAnalysis escapes = new EscapeAnalysis();
        Optional<Program> program = Optional.empty();
        for (int pass = 0; pass < 2 && !modules.isEmpty() && (pass == 0 || program.isPresent()); pass++) {
            program = lower(file, modules, new Names(modules, platform, escapes, diagnostics), diagnostics);
        }
        return program;
    }

    @Override
    public String mapExtension() {
        return "mpx";
    }

    @Override
    public String map(Program program) {
        return Layout.map((BasicXMetadata) program.metadata());
    }

    @Override
    public Set<String> neededFeatures(SourceFile file) {
        Diagnostics unheard = new Diagnostics();
        try {
            for (SourceFile module : Project.files(file, unheard)) {
                for (String line : module.lines()) {
                    if (line.toLowerCase(Locale.ROOT).contains("network")
                            && line.matches("(?i)\\s*(Call\\s+)?(Open|Get|Put)Network(P|Queue)?\\s*\\(.*")) {
                        return Set.of(Chip.NETWORK);
                    }
                }
            }
        } catch (Diagnostics.GiveUp e) {
            // Translating reports it.
        }
        return Set.of();
    }

    private Optional<Program> lower(SourceFile file, List<ModuleTree> modules, Names names, Diagnostics diagnostics) {
        Layout layout = new Layout(names, diagnostics);
        Routine main = main(file, names, diagnostics);
        List<Routine> tasks = new ArrayList<>(main == null ? List.of() : List.of(main));
        List<Procedure> procedures = new ArrayList<>();
        for (Names.Member member : names.members) {
            if (member.entry().symbol() instanceof Routine routine) {
                procedures.add(new Body(routine, names).lower(tasks, diagnostics));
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
        Conflicts.report(tasks, diagnostics);
        measure(main, names, diagnostics);
        Set<SourceFile> files = new LinkedHashSet<>(List.of(file));
        List<String> entries = new ArrayList<>();
        for (ModuleTree module : modules) {
            files.add(module.file());
        }
        for (Routine task : tasks) {
            entries.add(task.procedure);
        }
        return Optional.of(new Program(
                id(), List.copyOf(files), layout.globals(), procedures, entries, RULES, List.of(), layout.metadata()));
    }

    private static @Nullable Routine main(SourceFile file, Names names, Diagnostics diagnostics) {
        Names.Member found = null;
        for (Names.Member member : names.members) {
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
                            + (Project.isProject(file) ? "" : "; if this file is a module, name its .bxp project"));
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

    /** Like the vendor's compiler, counts only what Main can reach. */
    private static void measure(Routine main, Names names, Diagnostics diagnostics) {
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

    @Override
    public Optional<ReplSyntax> immediate() {
        return Optional.of(new BasicXRepl());
    }
}
