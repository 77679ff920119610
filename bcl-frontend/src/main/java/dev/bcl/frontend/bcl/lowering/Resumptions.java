package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.source.Position;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes RETURN to a label work. The subroutine leaves the label in a hidden variable and returns; each caller of a
 * subroutine that may do so tests the variable and jumps.
 */
final class Resumptions {
    private final Routines routines;
    private final FlowBuilder flow;
    private final Map<String, Set<Integer>> labels = new HashMap<>();
    private final Map<String, Integer> dispatchers = new HashMap<>();

    Resumptions(Routines routines) {
        this.routines = routines;
        this.flow = routines.flow();
        // A jump that is added gives its routine more code, which may return to further labels.
        boolean grown = true;
        while (grown) {
            grown = false;
            for (Routine routine : routines.returnsTo.isEmpty() ? List.<Routine>of() : routines.byName.values()) {
                for (int block : flow.reach(routine.entry)) {
                    Integer label = routines.returnsTo.get(block);
                    grown |= label != null && add(routine.name, routine.callers, label);
                }
            }
            for (Routines.ErrorHandler handler : routines.errorHandlers) {
                for (int label : handler.subroutine() == null ? Set.of(handler.jumpTo()) : of(handler.subroutine())) {
                    grown |= add(Routines.ON_ERROR, routines.recoveries, label);
                }
            }
        }
    }

    /** The blocks that a routine may return to instead of its caller. */
    Set<Integer> of(Routine routine) {
        return labels.getOrDefault(routine.name, Set.of());
    }

    private boolean add(String routine, List<Integer> callers, int label) {
        if (!labels.computeIfAbsent(routine, key -> new LinkedHashSet<>()).add(label)) {
            return false;
        }
        List<Block> blocks = flow.blocks();
        Position at = blocks.get(label).at();
        Block jump =
                Block.of(List.of(new Stmt.Assign(at, routines.resume, Exprs.ZERO)), new Terminator.Jump(at, label));
        Integer dispatcher = dispatchers.get(routine);
        if (dispatcher != null) {
            Expr isThis = Exprs.compare(Relation.EQUAL, Exprs.load(routines.resume), Exprs.of(label + 1));
            Block test = Block.of(
                    List.of(), new Terminator.Branch(at, isThis, flow.add(jump), flow.add(blocks.get(dispatcher))));
            blocks.set(dispatcher, test);
            return true;
        }
        int first = flow.add(jump);
        dispatchers.put(routine, first);
        for (int caller : callers) {
            Block block = blocks.get(caller);
            Terminator.Jump onward = (Terminator.Jump) block.end();
            blocks.set(
                    caller,
                    block.withEnd(
                            new Terminator.Branch(onward.at(), Exprs.load(routines.resume), first, onward.target())));
        }
        return true;
    }
}
