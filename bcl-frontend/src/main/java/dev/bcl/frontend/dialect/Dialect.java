package dev.bcl.frontend.dialect;

import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** A front end: one BASIC, from source text to IR. The build indexes each public implementation: by its public
 * constants of its own type, or else by its constructor without parameters. Implementations hold no state. */
public interface Dialect {
    /** The name that {@code --dialect} takes. */
    String id();

    /** The extensions of its main source files, in lower case and without the dot. */
    List<String> extensions();

    /** How strongly a file looks like this dialect; 0 if not at all. The dialect with the highest value is chosen. */
    int evidence(SourceFile file);

    /** The other files that belong to a file, as far as they can be found: those that it includes or lists as modules. */
    default List<SourceFile> parts(SourceFile file) {
        return List.of();
    }

    /** The number that a comparison gives when it holds. */
    default int trueValue() {
        return 1;
    }

    /**
     * Translates a program, and reports all that is wrong with it.
     *
     * @return nothing if there were errors
     * @throws Diagnostics.GiveUp if the input is past a limit
     */
    Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics);

    /** The format in which its programs are deployed on devices, if that is not plain source. */
    default Optional<ArchiveFormat> archives() {
        return Optional.empty();
    }

    /** How its runtime gets code in strings compiled, if the language has any. */
    default Optional<StringTranslator> strings() {
        return Optional.empty();
    }

    /** How REPL input is compiled, if the dialect has a REPL. */
    default Optional<ReplSyntax> repl() {
        return Optional.empty();
    }
}
