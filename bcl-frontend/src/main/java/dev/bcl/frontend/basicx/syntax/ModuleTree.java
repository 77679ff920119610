package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;

/**
 * One source file.
 *
 * @param alias the name that an Attribute line gives it, or the empty one
 */
public record ModuleTree(SourceFile file, String alias, List<Entry> entries) {
    /** A declaration, and whether other modules see it. */
    public record Entry(Declaration declaration, boolean isPublic) {}

    public static ModuleTree parse(SourceFile file, SizeLimits limits, Diagnostics diagnostics) {
        return new ModuleParser(new Tokens(new Lexer(file, limits, diagnostics).tokens()), diagnostics).module(file);
    }

    /** The file's name as an identifier. */
    public String name() {
        StringBuilder name = new StringBuilder();
        for (char c : file.stem().toCharArray()) {
            name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
        }
        return name.isEmpty() || !Character.isLetter(name.charAt(0)) ? "m" + name : name.toString();
    }
}
