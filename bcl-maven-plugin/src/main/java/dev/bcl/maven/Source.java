package dev.bcl.maven;

import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Setting;
import dev.bcl.engine.project.ProjectLayout;
import dev.bcl.runtime.state.FileSource;
import java.nio.file.Path;
import java.util.List;

/**
 * A program of the project.
 *
 * @param name the classifier of its jar
 * @param className the class by which Java code uses it
 * @param language its dialect and target, where they are configured
 * @param defaults the options of its runs
 */
record Source(Path file, String name, String className, List<Setting> language, List<Setting> defaults) {
    /** An archive holds its own files. A source file has those beside it. */
    FileSource files(Translation translation) {
        return translation.source().archive().isPresent() ? translation.files() : ProjectLayout.files(file);
    }

    Path folder() {
        return file.resolveSibling("");
    }
}
