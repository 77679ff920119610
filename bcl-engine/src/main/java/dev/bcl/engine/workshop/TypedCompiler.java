package dev.bcl.engine.workshop;

import static java.util.Objects.requireNonNull;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.ProgramLoader;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.debug.Probes;
import dev.bcl.engine.debug.Typed;
import dev.bcl.frontend.dialect.Immediate;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.code.ProgramInfo;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;
import dev.bcl.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Compiles a typed line with the program around it, keeps the procedures that it needs, and points their variables at
 * those of the running program.
 */
final class TypedCompiler {
    private static final String ENTRY = "typed$";

    private final Translation origin;
    private final Instance running;
    private final Set<String> locals = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final boolean debug;

    TypedCompiler(Translation origin, Instance running, Set<String> locals, boolean debug) {
        this.origin = origin;
        this.running = running;
        this.locals.addAll(locals);
        this.debug = debug;
    }

    Typed compile(String line) {
        Immediate immediate = origin.dialect()
                .immediate()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the dialect " + origin.dialect().id() + " has no console"));
        boolean asks = line.startsWith("?");
        List<Immediate.Splice> splices =
                new ArrayList<>(immediate.expression(origin.source(), asks ? line.substring(1) : line));
        if (!asks) {
            splices.add(0, immediate.statement(origin.source(), line));
        }
        String mistake = null;
        for (Immediate.Splice splice : splices) {
            SourceFile main = origin.source();
            SourceFile file = new SourceFile(
                    main.name(),
                    main.path().orElse(null),
                    String.join("\n", splice.lines()),
                    main.archive().orElse(null));
            Translation translation = origin.toolchain().translate(file);
            if (translation.program().isPresent()) {
                return link(translation, splice);
            }
            mistake = mistake != null
                    ? mistake
                    : translation.problems().stream()
                            .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR)
                            .findFirst()
                            .orElseThrow()
                            .text();
        }
        throw new IllegalArgumentException(mistake);
    }

    private Typed link(Translation translation, Immediate.Splice splice) {
        Program whole = translation.program().orElseThrow();
        if (whole.entries().size() > origin.program().orElseThrow().entries().size() + splice.addedEntries()) {
            throw new IllegalArgumentException("the console can name only an event handler that the program has too");
        }
        List<Procedure> procedures = needed(whole, splice.procedure());
        Map<Variable, Variable> live = liveVariables(procedures, splice.result());
        procedures.replaceAll(procedure -> procedure.withBlocks(
                procedure.blocks().stream().map(block -> block.rename(live)).toList()));
        Position at = translation.source().start();
        procedures.add(new Procedure(
                ENTRY,
                "",
                List.of(),
                false,
                List.of(Block.of(
                        List.of(new Stmt.Call(at, splice.procedure(), List.of(), Stmt.Nesting.UNCHECKED)),
                        new Terminator.Return(at)))));
        Program program = new Program(
                whole.dialect(),
                whole.files(),
                List.of(),
                procedures,
                List.of(ENTRY),
                whole.rules(),
                List.of(),
                List.of());
        if (debug) {
            program = new Probes(place -> !place.file().equals(translation.source())
                            || (place.line() != splice.line()
                                    && place.line() <= origin.source().lines().size()))
                    .addTo(program);
        }
        Class<?> liveClass = running.code().getClass();
        // With this name, its routines show in call chains.
        String className = liveClass.getName() + "$Typed";
        return new Compiled(
                ProgramLoader.define(new CodeGenerator().generate(program, className), liveClass.getClassLoader()),
                running,
                splice);
    }

    private static List<Procedure> needed(Program program, String first) {
        Map<String, Procedure> unseen = program.byName();
        List<Procedure> needed = new ArrayList<>(List.of(requireNonNull(unseen.remove(first))));
        for (int i = 0; i < needed.size(); i++) {
            for (Block block : needed.get(i).blocks()) {
                block.calls().stream()
                        .map(call -> unseen.remove(call.procedure()))
                        .filter(Objects::nonNull)
                        .forEach(needed::add);
            }
        }
        return needed;
    }

    /** The compiler's own numbers, such as a loop's limit, stay apart, so that the stopped code finds them as it left them. */
    private Map<Variable, Variable> liveVariables(List<Procedure> procedures, String result) {
        Set<Variable> mentioned = new HashSet<>();
        procedures.forEach(procedure -> procedure.blocks().forEach(block -> block.collectMentions(mentioned)));
        Map<String, ProgramInfo.Global> fields = new HashMap<>();
        running.type().info().globals().forEach(global -> fields.putIfAbsent(global.name(), global));
        Map<Variable, Variable> live = new HashMap<>();
        for (Variable variable : mentioned) {
            String name = variable.name();
            boolean own = !variable.isGlobal()
                    || name.equals(result)
                    || locals.contains(name)
                    || (!variable.isVisible() && variable.type().isNumber());
            ProgramInfo.Global field = fields.get(name);
            if (!own && field != null) {
                live.put(
                        variable,
                        Variable.foreign(
                                name,
                                variable.type(),
                                new Variable.Home(running.code().getClass().getName(), field.field())));
            } else if (!own && variable.isVisible() && !name.startsWith("_")) {
                List<String> known = running.cells().stream()
                        .filter(Cell::isVisible)
                        .map(Cell::name)
                        .toList();
                throw new IllegalArgumentException(
                        "the program has no variable " + name + Spelling.suggest(name, known));
            }
        }
        return live;
    }

    private record Compiled(ProgramClass type, Instance running, Immediate.Splice splice) implements Typed {
        @Override
        public Optional<Object> run(Machine machine, Function<Class<?>, Object> libraries, Map<String, Object> locals) {
            Instance typed = type.instantiate(
                    machine, wanted -> wanted.isInstance(running.code()) ? running.code() : libraries.apply(wanted));
            Map<String, Cell> cells = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            typed.cells().forEach(cell -> cells.put(cell.name(), cell));
            Map<String, Cell> lent = new HashMap<>();
            locals.forEach((name, value) -> {
                Cell cell = cells.get(name);
                if (cell != null && cell.get().getClass() == value.getClass()) {
                    cell.set(value);
                    lent.put(name, cell);
                }
            });
            machine.call(typed.code(), CompiledProgram.MAIN);
            lent.forEach((name, cell) -> locals.put(name, cell.get()));
            return Optional.ofNullable(cells.get(splice.result()))
                    .map(Cell::get)
                    .map(value -> value instanceof Number
                            ? value
                            : value instanceof Buffer buffer ? buffer.text() : value.toString())
                    .map(splice.shown());
        }
    }
}
