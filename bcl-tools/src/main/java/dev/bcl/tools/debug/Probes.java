package dev.bcl.tools.debug;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Local;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.runtime.strings.GrowingText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a debug build: puts a call of {@link Hooks} wherever control enters a line. */
public final class Probes {
    /** Passing locals to the debugger takes code at every line, so a routine shows only this many of them. */
    private static final int MAX_LOCALS = 32;

    private static final String HOOKS = Hooks.class.getName().replace('.', '/');
    private static final Map<Type, String> DESCRIPTORS = Map.of(
            Type.VOID,
            "V",
            Type.INT,
            "I",
            Type.FLOAT,
            "F",
            Type.TEXT,
            String.class.descriptorString(),
            Type.GROWING_TEXT,
            GrowingText.class.descriptorString(),
            Type.OBJECT,
            Object.class.descriptorString());
    private static final Pattern WORD = Pattern.compile("\\$?\\w+[$%]?");

    private final Predicate<Position> probed;
    private final Map<Place, List<Local>> places = new HashMap<>();

    /** Probes for the statements at some positions. */
    public Probes(Predicate<Position> probed) {
        this.probed = probed;
    }

    /** The lines that have a probe so far, each with the locals that it lends. */
    public Map<Place, List<Local>> places() {
        return Map.copyOf(places);
    }

    public Program addTo(Program program) {
        return program.withProcedures(
                program.procedures().stream().map(this::addTo).toList());
    }

    private Procedure addTo(Procedure procedure) {
        List<Block> blocks = new ArrayList<>(procedure.blocks());
        Set<String> names = new HashSet<>();
        List<Local> locals = (procedure.locals().isEmpty() ? plainLocals(procedure) : procedure.locals())
                .stream()
                        .filter(local -> names.add(key(local.name())))
                        .limit(MAX_LOCALS)
                        .toList();
        for (int index : lineEntries(procedure.blocks())) {
            Block statement = blocks.get(index);
            Position at = statement.at();
            if (probed.test(at)) {
                places.put(place(at), locals);
                int moved = blocks.size();
                blocks.add(statement);
                blocks.add(Block.of(stop(at, locals), new Terminator.Jump(at, moved)));
                Expr wants = call("wants", Type.INT, Effect.POLLS, file(at), Exprs.of(at.line()), Expr.Register.DEPTH);
                blocks.set(index, Block.of(List.of(), new Terminator.Branch(at, wants, moved + 1, moved)));
            }
        }
        return procedure.withBlocks(blocks);
    }

    /** The first statement of each line, and any other that control reaches from another line. */
    private static Set<Integer> lineEntries(List<Block> blocks) {
        Map<Place, Integer> firsts = new HashMap<>();
        Set<Integer> entries = new TreeSet<>();
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (block.cost() > 0) {
                firsts.merge(
                        place(block.at()),
                        index,
                        (one, other) -> blocks.get(other).at().column()
                                        < blocks.get(one).at().column()
                                ? other
                                : one);
                for (int next : nextStatements(blocks, block)) {
                    if (!place(blocks.get(next).at()).equals(place(block.at()))) {
                        entries.add(next);
                    }
                }
            }
        }
        entries.addAll(firsts.values());
        return entries;
    }

    private static List<Integer> nextStatements(List<Block> blocks, Block from) {
        List<Integer> statements = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(from.end().targets());
        while (!open.isEmpty()) {
            int index = open.pop();
            if (blocks.get(index).cost() > 0) {
                statements.add(index);
            } else if (seen.add(index)) {
                open.addAll(blocks.get(index).end().targets());
            }
        }
        return statements;
    }

    /** The locals that the procedure's own lines name, which leaves out the compiler's. */
    private static List<Local> plainLocals(Procedure procedure) {
        Set<Variable> mentioned = new LinkedHashSet<>(procedure.parameters());
        Set<Place> lines = new HashSet<>();
        Set<String> words = new HashSet<>();
        Set<String> globals = new HashSet<>();
        for (Block block : procedure.blocks()) {
            block.collectMentions(mentioned);
            Position at = block.at();
            if (at.line() <= at.file().lines().size() && lines.add(place(at))) {
                WORD.matcher(at.file().lines().get(at.line() - 1))
                        .results()
                        .forEach(word -> words.add(key(word.group())));
            }
        }
        mentioned.stream().filter(Variable::isVisible).forEach(global -> globals.add(key(global.name())));
        return mentioned.stream()
                .filter(variable -> !variable.isGlobal() && DESCRIPTORS.containsKey(variable.type()))
                .filter(local -> !globals.contains(key(local.name())) && words.contains(key(local.name())))

                // A text parameter may be only the first value of a variable with its name.
                .sorted(Comparator.comparing(local -> local.type() == Type.TEXT))
                .map(Local::plain)
                .toList();
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private static List<Stmt> stop(Position at, List<Local> locals) {
        List<Stmt> steps = new ArrayList<>();
        for (Local local : locals) {
            steps.add(new Stmt.Evaluate(
                    at,
                    call(
                            local.unsigned() ? "lendUnsigned" : "lend",
                            Type.VOID,
                            Effect.POLLS,
                            new Expr.Text(local.name()),
                            local.value())));
        }
        steps.add(new Stmt.Evaluate(at, call("stop", Type.VOID, Effect.RUNS_CODE, file(at), Exprs.of(at.line()))));
        for (Local local : locals) {
            steps.add(new Stmt.Assign(
                    at,
                    local.given(),
                    call("take", local.given().type(), Effect.POLLS, new Expr.Text(local.name()), local.value())));
            steps.addAll(local.assign());
        }
        return steps;
    }

    private static Expr call(String method, Type result, Effect effect, Expr... arguments) {
        List<Type> types = Stream.of(arguments).map(Expr::type).toList();
        String descriptor = types.stream().map(DESCRIPTORS::get).collect(Collectors.joining("", "(", ")"))
                + DESCRIPTORS.get(result);
        Builtin.Linkage linkage = new Builtin.Linkage(HOOKS, method, descriptor, false, HOOKS);
        return new Expr.Invoke(
                new Builtin("." + method, types, result, effect, true, linkage, "", "", ""), List.of(arguments));
    }

    private static Expr file(Position at) {
        return new Expr.Text(at.file().baseName());
    }

    private static Place place(Position at) {
        return new Place(at.file().baseName(), at.line());
    }
}
