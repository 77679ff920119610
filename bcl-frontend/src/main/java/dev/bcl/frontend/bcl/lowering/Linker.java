package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.flow.Units;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cuts the one graph of a program into procedures, so that GOSUB is a call whatever the program's jumps are. */
final class Linker {
    private final Routines routines;
    private final Builtins builtins;
    private final Diagnostics diagnostics;
    private final List<Block> blocks;
    private final List<String> entries = new ArrayList<>();
    private final BitSet reachable = new BitSet();
    private final Set<Routine> used = new LinkedHashSet<>();
    private final Map<Units.Unit, Routine> owners = new HashMap<>();
    private final Map<Units.Unit, Set<Variable>> freeVariables = new HashMap<>();

    Linker(Routines routines, Builtins builtins, Diagnostics diagnostics) {
        this.routines = routines;
        this.builtins = builtins;
        this.diagnostics = diagnostics;
        this.blocks = routines.flow().blocks();
    }

    /** The names of the entry points, once linked. */
    List<String> entries() {
        return entries;
    }

    /** The blocks that can run, once linked. */
    BitSet reachable() {
        return reachable;
    }

    List<Procedure> link() {
        HandlerProcedures handlers = new HandlerProcedures(routines, builtins);
        List<Procedure> procedures = linkEvents(handlers, new Resumptions(routines));
        Set<Integer> mainCode = new HashSet<>();
        for (Routine routine : routines.byName.values()) {
            if (routine.kind == Routine.Kind.MAIN) {
                mainCode.addAll(routines.flow().reach(routine.entry));
                used.add(routine);
            }
        }
        dropReturnTestsOutside(mainCode);
        if (!routines.errorHandlers.isEmpty()) {
            boolean handlersReturn = true;
            for (Routine handler : errorSubroutines()) {
                handlersReturn &= Collections.disjoint(mainCode, routines.flow().reach(handler.entry));
            }
            procedures.add(handlers.error(handlersReturn, used.iterator().next().at));
        }
        used.addAll(routines.eventHandlers);
        used.addAll(errorSubroutines());
        markReachable();
        procedures.addAll(0, cut(new LocalFrames(routines, used, builtins, diagnostics)));
        return procedures;
    }

    /** An event can interrupt anything, so a handler that returns to a label starts the program anew from there. */
    private List<Procedure> linkEvents(HandlerProcedures handlers, Resumptions resumptions) {
        List<Procedure> procedures = new ArrayList<>();
        List<String> restartNames = new ArrayList<>();
        entries.add("main");
        for (Routine handler : routines.eventHandlers) {
            Map<Integer, Integer> restarts = new LinkedHashMap<>();
            for (int block : resumptions.of(handler)) {
                restartNames.add(routines.main("restart" + block, block).name);
                restarts.put(block, routines.eventHandlers.size() + restartNames.size());
            }
            procedures.add(handlers.event(handler, restarts));
            entries.add(procedures.get(procedures.size() - 1).name());
        }
        entries.addAll(restartNames);
        return procedures;
    }

    private List<Routine> errorSubroutines() {
        List<Routine> subroutines = new ArrayList<>();
        for (Routines.ErrorHandler handler : routines.errorHandlers) {
            if (handler.subroutine() != null) {
                subroutines.add(handler.subroutine());
            }
        }
        return subroutines;
    }

    private void dropReturnTestsOutside(Set<Integer> mainCode) {
        for (int index : routines.returnTests) {
            Block block = blocks.get(index);
            if (!mainCode.contains(index)) {
                blocks.set(
                        index,
                        block.withEnd(new Terminator.Jump(block.end().at(), ((Terminator.Branch) block.end()).yes())));
            }
        }
    }

    private void markReachable() {
        Deque<Integer> open = new ArrayDeque<>();
        for (Routine routine : used) {
            open.add(routine.entry);
        }
        while (!open.isEmpty()) {
            int index = open.pop();
            if (!reachable.get(index)) {
                reachable.set(index);
                open.addAll(blocks.get(index).successors());
                for (Routine callee : callees(index)) {
                    used.add(callee);
                    open.add(callee.entry);
                }
            }
        }
    }

    private List<Routine> callees(int block) {
        List<Routine> callees = new ArrayList<>(0);
        for (Stmt.Call call : blocks.get(block).calls()) {
            Routine callee = routines.byName.get(call.procedure());
            callees.addAll(callee == null ? errorSubroutines() : List.of(callee));
        }
        return callees;
    }

    private List<Procedure> cut(LocalFrames frames) {
        List<Integer> starts = new ArrayList<>();
        for (Routine routine : used) {
            starts.add(routine.entry);
        }
        Units units = new Units(blocks, starts);
        shareLoopLimits(units);
        for (Routine routine : used) {
            if (units.of(routine.entry).isPrivate()) {
                owners.put(units.of(routine.entry), routine);
            }
        }
        List<Procedure> procedures = new ArrayList<>();
        for (Routine routine : used) {
            Units.Unit unit = units.of(routine.entry);
            procedures.add(
                    unit.isPrivate()
                            ? frames.procedure(
                                    routine,
                                    units.procedure(unit).blocks(),
                                    variable -> isSeenFrom(unit, variable, units, frames))
                            : frames.procedure(
                                    routine,
                                    List.of(units.enter(
                                            routine.entry,
                                            blocks.get(routine.entry).at())),
                                    variable -> true));
        }
        for (Units.Unit unit : units.all()) {
            if (!owners.containsKey(unit)) {
                procedures.add(units.procedure(unit));
            }
        }
        return procedures;
    }

    /**
     * If other routines jump into a loop's body, FOR and NEXT can be in different procedures. The limit is then a
     * global.
     */
    private void shareLoopLimits(Units units) {
        Set<Variable> limits = new HashSet<>(routines.loopLimits);
        Set<Variable> seen = new HashSet<>();
        Map<Variable, Variable> shared = new HashMap<>();
        for (Units.Unit unit : limits.isEmpty() ? List.<Units.Unit>of() : units.all()) {
            for (Variable variable : mentions(unit)) {
                if (limits.contains(variable) && !seen.add(variable)) {
                    shared.putIfAbsent(variable, Variable.hidden(variable.name(), Type.INT));
                }
            }
        }
        if (!shared.isEmpty()) {
            blocks.replaceAll(block -> block.rename(shared));
        }
    }

    private Set<Variable> mentions(Units.Unit unit) {
        Set<Variable> mentioned = new HashSet<>();
        for (int member : unit.members()) {
            blocks.get(member).collectMentions(mentioned);
        }
        return mentioned;
    }

    /** Whether a unit, or any code that it calls or continues in, mentions a variable without declaring it LOCAL. */
    private boolean isSeenFrom(Units.Unit start, Variable variable, Units units, LocalFrames frames) {
        Set<Units.Unit> found = new HashSet<>(List.of(start));
        Deque<Units.Unit> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            Units.Unit unit = open.pop();
            if (freeVariables
                    .computeIfAbsent(unit, key -> frames.free(mentions(key), owners.get(key)))
                    .contains(variable)) {
                return true;
            }
            List<Units.Unit> next = new ArrayList<>(unit.continuations());
            for (int member : unit.members()) {
                for (Routine callee : callees(member)) {
                    next.add(units.of(callee.entry));
                }
            }
            for (Units.Unit other : next) {
                if (found.add(other)) {
                    open.push(other);
                }
            }
        }
        return false;
    }
}
