package dev.bcl.codegen.passes;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Drops the stack check from calls that can never pass the dialect's limit on nested calls. The call graph decides that:
 * only recursion or a very long chain of calls keeps its checks.
 *
 * <pre>{@code
 * before                    after
 * main: checked call a      main: unchecked call a
 * a:    checked call a      a:    checked call a
 * }</pre>
 */
final class DepthChecks {
    private DepthChecks() {}

    static Program prune(Program program) {
        List<Procedure> procedures = program.procedures();
        Map<String, Integer> numbers = new HashMap<>();
        List<Integer> all = new ArrayList<>();
        List<List<Stmt.Call>> calls = new ArrayList<>();
        for (Procedure procedure : procedures) {
            numbers.put(procedure.name(), all.size());
            all.add(all.size());
            List<Stmt.Call> own = new ArrayList<>();
            for (Block block : procedure.blocks()) {
                own.addAll(block.calls());
            }
            calls.add(own);
        }
        int[][] callees = new int[procedures.size()][];
        for (int caller : all) {
            callees[caller] = new int[calls.get(caller).size()];
            for (int i = 0; i < callees[caller].length; i++) {
                callees[caller][i] =
                        requireNonNull(numbers.get(calls.get(caller).get(i).procedure()));
            }
        }
        int limit = program.rules().maxDepth();
        int[] deepest = new int[procedures.size()];
        for (List<Integer> component : new Graph(callees, all).components()) {
            for (int caller : component) {
                for (int callee : callees[caller]) {
                    deepest[caller] = component.size() > 1 || callee == caller ? limit : deepest[caller];
                }
                for (int i = 0; i < callees[caller].length; i++) {
                    int depth = deepest[caller] + (calls.get(caller).get(i).nesting() == Stmt.Nesting.SAME ? 0 : 1);
                    deepest[callees[caller][i]] = Math.max(deepest[callees[caller][i]], depth);
                }
            }
        }
        List<Procedure> pruned = new ArrayList<>();
        for (int i : all) {
            pruned.add(
                    deepest[i] < limit && !calls.get(i).isEmpty() ? unchecked(procedures.get(i)) : procedures.get(i));
        }
        return program.withProcedures(pruned);
    }

    private static Procedure unchecked(Procedure procedure) {
        List<Block> blocks = new ArrayList<>();
        for (Block block : procedure.blocks()) {
            List<Stmt> statements = new ArrayList<>();
            for (Stmt statement : block.statements()) {
                statements.add(
                        statement instanceof Stmt.Call call && call.nesting() == Stmt.Nesting.CHECKED
                                ? new Stmt.Call(call.at(), call.procedure(), call.operands(), Stmt.Nesting.UNCHECKED)
                                : statement);
            }
            blocks.add(block.withStatements(statements));
        }
        return procedure.withBlocks(blocks);
    }
}
