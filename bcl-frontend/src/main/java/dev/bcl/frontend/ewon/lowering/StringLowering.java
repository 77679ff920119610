package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.program.Metadata;
import dev.bcl.frontend.dialect.LiveProgram;
import dev.bcl.frontend.dialect.StringTranslator;
import dev.bcl.frontend.ewon.syntax.Parser;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import java.util.List;

/** Translates code in a string, such as an action or the argument of VAL, against a running program. */
public final class StringLowering implements StringTranslator {
    private final String dialect;

    public StringLowering(String dialect) {
        this.dialect = dialect;
    }

    @Override
    public Program translate(String code, boolean expression, LiveProgram live, Builtins builtins) {
        SourceFile file = new SourceFile("string", null, code);
        Diagnostics ignored = new Diagnostics();
        Parser parser = new Parser(builtins, ignored);
        List<Statement> statements =
                expression ? List.of(parser.stringExpression(code, file.start())) : parser.stringStatements(file);
        Compilation compilation = new Compilation(builtins, new Symbols(live, ignored), ignored, true, !expression);
        RoutineLowering routine = new RoutineLowering(new Scope(false, file.start()), compilation);
        FlowBuilder flow = routine.scope.flow;
        int start = flow.reserve(file.start());
        routine.declareLabels(statements);
        flow.blocks().set(start, Block.jump(file.start(), routine.lower(statements, expression)));
        Procedure procedure = new Procedure("code", "", List.of(), false, flow.blocks());
        return new Program(
                dialect,
                List.of(file),
                List.of(),
                List.of(procedure),
                List.of("code"),
                ProgramLowering.RULES,
                List.of(),
                new Metadata.None());
    }
}
