package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the statements that control cannot reach. It keeps only their positions, so that the syntax tree can be freed
 * before the program is linked.
 */
final class UnreachableCode {
    /**
     * Structural statements are never reported: labels, DIM, the ends of blocks, and END or RETURN, which are often
     * guards.
     */
    private record Start(int block, Position at, boolean structural) {}

    private final List<Start> starts = new ArrayList<>();

    /** Records the next statement, and the block that it starts. */
    void add(Statement statement, int block) {
        Statement.Form form = statement.form();
        boolean structural = form instanceof Statement.Label
                || form instanceof Statement.Dim
                || form instanceof Statement.Else
                || form instanceof Statement.EndIf
                || form instanceof Statement.Next
                || form instanceof Statement.End
                || form instanceof Statement.Return;
        starts.add(new Start(block, statement.first().at(), structural));
    }

    /** Gives the positions of the unreachable statements, with one piece of advice for each run of them. */
    List<Position> find(BitSet reachableBlocks, Diagnostics diagnostics) {
        List<Position> places = new ArrayList<>();
        boolean advised = false;
        for (Start start : starts) {
            if (reachableBlocks.get(start.block)) {
                advised = false;
            } else if (!start.structural) {
                places.add(start.at);
                if (!advised) {
                    diagnostics.advice(start.at, "this code is unreachable");
                }
                advised = true;
            }
        }
        return places;
    }
}
