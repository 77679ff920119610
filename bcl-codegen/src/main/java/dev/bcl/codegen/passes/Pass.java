package dev.bcl.codegen.passes;

import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The passes over the IR, in the order in which they run. Each one's class shows an example of what it does. */
public enum Pass {
    /** Fixes the token counts, so it runs before a debugger or coverage adds its probes. No later pass changes them. */
    EVEN_ARMS,
    DEPTH_CHECKS,
    SIMPLIFICATION,
    INLINING,
    BASE_CASES,
    LOOP_ROTATION,
    /** For each counted inner loop, this includes {@link Unrolling} or {@link StripMining} with {@link IfConversion}. */
    FUEL,
    SCALAR_PROMOTION,
    LIVE_RANGE_SPLITTING,
    DISPATCHER,
    METHOD_SPLITTING;

    /** Whether it belongs to the program's meaning, and so runs as soon as the front end is done. */
    public boolean definesCosts() {
        return this == EVEN_ARMS;
    }

    /** Runs the pass. {@code methodLimit} is the most bytes of bytecode that a procedure may be estimated at. */
    public Program apply(Program program, int methodLimit) {
        return switch (this) {
            case EVEN_ARMS -> each(program, EvenArms::apply);
            case DEPTH_CHECKS -> DepthChecks.prune(program);
            case SIMPLIFICATION -> each(program, Simplifier::apply);
            case INLINING -> each(program, new Inliner(program.procedures())::apply);
            case BASE_CASES ->
                each(
                        program,
                        procedure -> BaseCases.apply(procedure, program.rules().maxDepth()));
            case LOOP_ROTATION -> each(program, LoopRotation::apply);
            case FUEL -> each(program, new FuelPass()::apply);
            case SCALAR_PROMOTION -> each(program, new ScalarPromotion(program.procedures())::apply);
            case LIVE_RANGE_SPLITTING -> each(program, new LiveRangeSplitting()::apply);
            case DISPATCHER -> Dispatcher.addTo(program);
            case METHOD_SPLITTING -> split(program, new Splitter(methodLimit));
        };
    }

    private static Program each(Program program, UnaryOperator<Procedure> pass) {
        List<Procedure> procedures = new ArrayList<>();
        for (Procedure procedure : program.procedures()) {
            procedures.add(pass.apply(procedure));
        }
        return program.withProcedures(procedures);
    }

    private static Program split(Program program, Splitter splitter) {
        List<Procedure> procedures = new ArrayList<>();
        for (Procedure procedure : program.procedures()) {
            procedures.addAll(splitter.apply(procedure));
        }
        return program.withProcedures(procedures);
    }
}
