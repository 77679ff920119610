package dev.bcl.frontend.bcl;

import dev.bcl.frontend.bcl.archives.CobArchives;
import dev.bcl.frontend.bcl.lowering.LoweredProgram;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Preprocessor;
import dev.bcl.frontend.dialect.ArchiveFormat;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** Barix Control Language, as one dialect for each {@link Edition}. */
public enum BclDialect implements Dialect {
    CURRENT("bcl", Edition.CURRENT),
    OF_2004("bcl-2004", Edition.OF_2004);

    private final String id;
    private final Edition edition;

    BclDialect(String id, Edition edition) {
        this.id = id;
        this.edition = edition;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Optional<ArchiveFormat> archives() {
        return Optional.of(new CobArchives());
    }

    @Override
    public List<String> extensions() {
        return List.of("bas", "bcl");
    }

    /** The editions count string positions differently and look alike, so the old one is never guessed. */
    @Override
    public int evidence(SourceFile file) {
        return this == CURRENT ? 1 : 0;
    }

    @Override
    public Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics) {
        return new LoweredProgram(edition, file, platform, diagnostics).link(id);
    }

    @Override
    public List<SourceFile> parts(SourceFile file) {
        return Preprocessor.included(file);
    }

    @Override
    public int trueValue() {
        return -1;
    }

    @Override
    public Optional<ReplSyntax> repl() {
        return Optional.of(new BclRepl());
    }
}
