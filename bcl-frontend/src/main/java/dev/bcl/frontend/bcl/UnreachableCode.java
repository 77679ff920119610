package dev.bcl.frontend.bcl;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds the statements that control cannot reach. */
final class UnreachableCode {
    private UnreachableCode() {}

    /**
     * Gives their places, with advice once for each run of them. An END or RETURN that is only a guard is none.
     *
     * @param reachable takes the index of a statement
     */
    static List<Position> find(List<Statement> statements, IntPredicate reachable, Diagnostics diagnostics) {
        List<Position> places = new ArrayList<>();
        boolean advised = false;
        for (int i = 0; i < statements.size(); i++) {
            Statement.Form form = statements.get(i).form();
            boolean structural = form instanceof Statement.Label
                    || form instanceof Statement.Dim
                    || form instanceof Statement.Else
                    || form instanceof Statement.EndIf
                    || form instanceof Statement.Next
                    || form instanceof Statement.End
                    || form instanceof Statement.Return;
            if (reachable.test(i)) {
                advised = false;
            } else if (!structural) {
                Position at = statements.get(i).first().at();
                places.add(at);
                if (!advised) {
                    diagnostics.advice(at, "this code is unreachable");
                }
                advised = true;
            }
        }
        return places;
    }
}
