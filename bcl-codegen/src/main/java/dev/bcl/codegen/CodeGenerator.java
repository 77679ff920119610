package dev.bcl.codegen;

import dev.bcl.codegen.emit.ClassAssembler;
import dev.bcl.codegen.passes.BaseCases;
import dev.bcl.codegen.passes.DepthChecks;
import dev.bcl.codegen.passes.FuelPass;
import dev.bcl.codegen.passes.Inliner;
import dev.bcl.codegen.passes.LiveRangeSplitting;
import dev.bcl.codegen.passes.Rotation;
import dev.bcl.codegen.passes.ScalarPromotion;
import dev.bcl.codegen.passes.Simplifier;
import dev.bcl.codegen.passes.Splitter;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.ir.Verifier;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the passes over a program and emits its classes. */
public final class CodeGenerator {
    /**
     * The most bytes that a method may be estimated at. HotSpot never compiles one of 8,000 bytes or more, and the
     * estimate is an upper bound.
     */
    public static final int METHOD_LIMIT = 7_500;

    private final int methodLimit;

    public CodeGenerator() {
        this(METHOD_LIMIT);
    }

    /** A generator with a lower limit, so that tests can split small programs. */
    public CodeGenerator(int methodLimit) {
        this.methodLimit = methodLimit;
    }

    /** The program as it is emitted, with a single entry that takes the number of the original one. */
    public Program optimize(Program source) {
        Verifier.verify(source);
        List<Procedure> procedures = new ArrayList<>();
        FuelPass fuel = new FuelPass();
        for (Procedure procedure : DepthChecks.prune(source).procedures()) {
            procedures.add(Simplifier.apply(procedure));
        }
        Inliner inliner = new Inliner(procedures);
        for (int i = 0; i < procedures.size(); i++) {
            procedures.set(
                    i,
                    fuel.apply(Rotation.apply(BaseCases.apply(
                            inliner.apply(procedures.get(i)), source.rules().maxDepth()))));
        }
        ScalarPromotion registers = new ScalarPromotion(procedures);
        LiveRangeSplitting sheltering = new LiveRangeSplitting();
        Splitter splitter = new Splitter(methodLimit);
        List<Procedure> result = new ArrayList<>(splitter.apply(dispatcher(source)));
        for (Procedure procedure : procedures) {
            result.addAll(splitter.apply(sheltering.apply(registers.apply(procedure))));
        }
        return source.withProcedures(result);
    }

    /** Class files by binary name; the first is the program's own class. */
    public Map<String, byte[]> generate(Program source, String className) {
        return new ClassAssembler(optimize(source), className).assemble();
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
        return new Procedure(ClassAssembler.DISPATCHER, "", List.of(entry), false, blocks);
    }
}
