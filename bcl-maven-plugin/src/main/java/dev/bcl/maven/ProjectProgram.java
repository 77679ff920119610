package dev.bcl.maven;

import dev.bcl.engine.compile.Translation;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.tools.project.ProgramFolder;
import java.nio.file.Path;
import java.util.List;

/**
 * A program of the project.
 *
 * @param name the classifier of its jar
 * @param className the class by which Java code uses it
 * @param language what the compiler needs: its dialect, target, tag list and leniency, where it has them
 * @param defaults the options of its runs
 */
record ProjectProgram(Path file, String name, String className, List<Setting> language, List<Setting> defaults) {
    /** An archive holds its own files. A source file has those beside it. */
    FileSource files(Translation translation) {
        return translation.source().archive().isPresent() ? translation.files() : ProgramFolder.files(file);
    }

    /** The settings whose files belong to the program, such as its tag list. */
    List<Setting> programFiles() {
        return language.stream()
                .filter(setting -> setting.option().is(Trait.PROGRAM_FILE))
                .toList();
    }

    Path folder() {
        return file.resolveSibling("");
    }
}
