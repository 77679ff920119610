package dev.bcl.frontend.basicx;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the files of a program: a single module, or the modules that a {@code .bxp} project lists. */
final class Project {
    private static final int MAX_MODULES = 1_000;

    private Project() {}

    static boolean isProject(SourceFile file) {
        return file.baseName().toLowerCase(Locale.ROOT).endsWith(".bxp");
    }

    static List<SourceFile> files(SourceFile file, Diagnostics diagnostics) {
        if (!isProject(file)) {
            return List.of(file);
        }
        List<SourceFile> modules = new ArrayList<>();
        // Without one of its modules, every name of that module would be another error.
        return gather(file, modules, diagnostics) ? modules : List.of();
    }

    /** Those of a project's modules that can be found. Errors are left for the compiler to report. */
    static List<SourceFile> found(SourceFile project) {
        List<SourceFile> modules = new ArrayList<>();
        try {
            gather(project, modules, new Diagnostics());
        } catch (Diagnostics.LimitExceeded e) {
            // Keep the modules that were found before the limit.
        }
        return modules;
    }

    /** Adds the modules that a project lists, and says whether they are all there. */
    private static boolean gather(SourceFile file, List<SourceFile> modules, Diagnostics diagnostics) {
        Set<String> listed = new HashSet<>();
        boolean complete = true;
        long size = 0;
        for (int line = 1; line <= file.lines().size(); line++) {
            String name = file.lines()
                    .get(line - 1)
                    .replace('\u00A0', ' ')
                    .replace("\"", "")
                    .strip();
            Position at = new Position(file, line, 1);
            if (listed.size() == MAX_MODULES && !name.isEmpty()) {
                throw diagnostics.limit(at, "a project has at most " + MAX_MODULES + " modules");
            }
            try {
                if (!name.isEmpty() && !name.startsWith("'")) {
                    SourceFile module = SourceFiles.namedAt(at, name, "module");
                    if (!listed.add(module.name())) {
                        throw new SyntaxError(at, "the module " + name + " is listed twice");
                    }
                    modules.add(module);
                    for (String text : module.lines()) {
                        size += text.length() + 1;
                    }
                    if (size > SourceFiles.MAX_BYTES) {
                        throw diagnostics.limit(
                                at,
                                "the modules are larger than the limit of " + (SourceFiles.MAX_BYTES >> 20)
                                        + " MiB in all");
                    }
                }
            } catch (SyntaxError error) {
                error.reportTo(diagnostics);
                complete = false;
            }
        }
        if (complete && modules.isEmpty()) {
            diagnostics.error(file.start(), "the project lists no module; name a file on each line");
        }
        return complete;
    }
}
