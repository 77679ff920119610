package dev.bcl.codegen.passes;

import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the one procedure through which the runtime enters a program, by the number of an entry point.
 *
 * <pre>{@code
 * before                      after
 * entries: main, handler      dispatch(entry): switch entry
 *                                 0: call main
 *                                 1: call handler
 * }</pre>
 */
public final class Dispatcher {
    /** The name of the procedure. */
    public static final String NAME = "enter$";

    private Dispatcher() {}

    static Program addTo(Program program) {
        List<Procedure> procedures = new ArrayList<>(List.of(dispatcher(program)));
        procedures.addAll(program.procedures());
        return program.withProcedures(procedures);
    }

    private static Procedure dispatcher(Program program) {
        Position at = program.files().get(0).start();
        Variable entry = Variable.local("entry", Type.INT);
        List<Block> blocks = new ArrayList<>();
        List<Integer> cases = new ArrayList<>();
        for (String name : program.entries()) {
            blocks.add(Block.of(
                    List.of(new Stmt.Call(at, name, List.of(), Stmt.Nesting.SAME)), new Terminator.Return(at)));
            cases.add(blocks.size());
        }
        blocks.add(0, Block.of(List.of(), new Terminator.Switch(at, Exprs.load(entry), 0, cases, 1)));
        return new Procedure(NAME, "", List.of(entry), false, blocks);
    }
}
