package dev.bcl.frontend.basicx;

import dev.bcl.base.basicx.BasicXMetadata;
import dev.bcl.base.basicx.ModuleVariable;
import dev.bcl.frontend.basicx.lowering.Chip;
import dev.bcl.frontend.basicx.lowering.ProgramLowering;
import dev.bcl.frontend.basicx.syntax.ModuleTree;
import dev.bcl.frontend.dialect.AddressMaps;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.dialect.TargetHints;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** NetMedia's BasicX. */
public final class BasicXDialect implements Dialect, AddressMaps, TargetHints {
    private static final int CERTAIN = 1_000_000;
    private static final int LIKELY = 10_000;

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
        SizeLimits limits = new SizeLimits(diagnostics);
        for (SourceFile module : Project.files(file, diagnostics)) {
            modules.add(ModuleTree.parse(module, limits, diagnostics));
        }
        return ProgramLowering.lower(id(), file, Project.isProject(file), modules, platform, diagnostics);
    }

    @Override
    public String mapExtension() {
        return "mpx";
    }

    /** The {@code .mpx} map of a program: a module that gives other programs the address of each variable. */
    @Override
    public String map(Program program) {
        StringBuilder map = new StringBuilder("Option Explicit\n");
        for (ModuleVariable variable : ((BasicXMetadata) program.metadata()).variables()) {
            if (variable.home() != ModuleVariable.Home.BLOCK) {
                String name = (variable.module() + "_" + variable.name()).toLowerCase(Locale.ROOT);
                int address = variable.address();
                map.append(String.format(
                        Locale.ROOT,
                        """

            ' %1$s data type: %2$s
            Public Const %1$s As %3$s = %4$d ' &H%4$X
            Public Const %1$s_IsPersistent As Boolean = %5$s
            """,
                        name,
                        variable.type().title,
                        address > Short.MAX_VALUE ? "Long" : "Integer",
                        address,
                        variable.home() == ModuleVariable.Home.PERSISTENT ? "True" : "False"));
            }
        }
        return map.toString();
    }

    @Override
    public Set<String> neededFeatures(SourceFile file) {
        Diagnostics ignored = new Diagnostics();
        try {
            for (SourceFile module : Project.files(file, ignored)) {
                for (String line : module.lines()) {
                    if (line.toLowerCase(Locale.ROOT).contains("network")
                            && line.matches("(?i)\\s*(Call\\s+)?(Open|Get|Put)Network(P|Queue)?\\s*\\(.*")) {
                        return Set.of(Chip.NETWORK);
                    }
                }
            }
        } catch (Diagnostics.LimitExceeded e) {
            // translate() reports the limit that was passed.
        }
        return Set.of();
    }

    @Override
    public Optional<ReplSyntax> repl() {
        return Optional.of(new BasicXRepl());
    }
}
