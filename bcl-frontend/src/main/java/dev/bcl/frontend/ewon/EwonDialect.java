package dev.bcl.frontend.ewon;

import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.dialect.StringTranslator;
import dev.bcl.frontend.ewon.lowering.ProgramLowering;
import dev.bcl.frontend.ewon.lowering.StringLowering;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** The BASIC of the eWON Flexy. */
public final class EwonDialect implements Dialect {
    @Override
    public String id() {
        return "ewon";
    }

    @Override
    public List<String> extensions() {
        return List.of("bas");
    }

    @Override
    public int evidence(SourceFile file) {
        return DialectDetector.evidence(file);
    }

    @Override
    public Optional<Program> translate(SourceFile file, Platform platform, Diagnostics diagnostics) {
        return ProgramLowering.translate(id(), file, platform, diagnostics);
    }

    @Override
    public Optional<StringTranslator> strings() {
        return Optional.of(new StringLowering(id()));
    }
}
