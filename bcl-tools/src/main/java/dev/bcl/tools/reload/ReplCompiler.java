package dev.bcl.tools.reload;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.program.Metadata;
import dev.bcl.base.text.Spelling;
import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.ProgramLoader;
import dev.bcl.engine.compile.Translation;
import dev.bcl.frontend.dialect.ReplSyntax;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Local;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.runtime.code.Instance;
import dev.bcl.tools.debug.Place;
import dev.bcl.tools.debug.Probes;
import dev.bcl.tools.debug.ReplInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Compiles a line of console input with the program around it, keeps the procedures that it needs, and points their variables at
 * those of the running program.
 */
final class ReplCompiler {
    private static final String ENTRY = "repl$";

    private final Translation origin;
    private final Instance running;
    private final ReplSyntax.Site site;

    /** For a program that may be stopped before a line. */
    ReplCompiler(LoadedBuild build, Instance running, Optional<Place> stop) {
        this.origin = build.translation();
        this.running = running;
        List<SourceFile> files = origin.program().orElseThrow().files();
        site = new ReplSyntax.Site(
                files,
                stop.flatMap(place -> files.stream()
                        .filter(file -> file.baseName().equals(place.file()))
                        .findFirst()),
                stop.map(build.stops()::get).orElse(List.of()));
    }

    ReplInput compile(String line) {
        ReplSyntax repl = origin.dialect()
                .repl()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the dialect " + origin.dialect().id() + " has no console"));
        boolean asks = line.startsWith("?");
        List<ReplSyntax.Splice> splices = new ArrayList<>(repl.expression(site, asks ? line.substring(1) : line));
        if (!asks) {
            splices.add(0, repl.statement(site, line));
        }
        List<String> errors = new ArrayList<>();
        for (ReplSyntax.Splice splice : splices) {
            SourceFile changed = splice.file().withLines(splice.lines());
            List<SourceFile> files = site.files().stream()
                    .map(file -> file.equals(splice.file()) ? changed : file)
                    .toList();
            Translation translation = origin.toolchain().translate(files.get(0).among(files));
            if (translation.program().isPresent()) {
                return link(translation.program().get(), splice);
            }
            translation.problems().stream()
                    .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR)
                    .forEach(problem -> errors.add(problem.text()));
        }
        throw new IllegalArgumentException(errors.get(0));
    }

    private ReplInput link(Program whole, ReplSyntax.Splice splice) {
        if (whole.entries().size() > origin.program().orElseThrow().entries().size() + splice.addedEntries()) {
            throw new IllegalArgumentException(
                    "the console can name only a handler or task that the program starts too");
        }
        List<Procedure> procedures = needed(whole, splice.procedure());
        Map<Variable, Variable> names = liveVariables(procedures, whole, splice.result());
        Procedure own = procedures.get(0);
        names.putAll(standIns(own));
        // No event comes between: the line may run where the program itself could not be interrupted.
        procedures.set(0, new Procedure(own.name(), "", List.of(), true, own.blocks()));
        procedures.replaceAll(procedure -> procedure.withBlocks(
                procedure.blocks().stream().map(block -> block.rename(names)).toList()));
        boolean mayWait = procedures.stream()
                .flatMap(procedure -> procedure.blocks().stream())
                .anyMatch(block -> block.effect().exposesGlobals());
        Position at = whole.files().get(0).start();
        procedures.add(new Procedure(
                ENTRY,
                "",
                List.of(),
                false,
                List.of(Block.of(
                        List.of(new Stmt.Call(at, own.name(), List.of(), Stmt.Nesting.UNCHECKED)),
                        new Terminator.Return(at)))));
        Program program = new Probes(
                        place -> !place.file().name().equals(splice.file().name())
                                || (place.line() != splice.line()
                                        && place.line() <= splice.file().lines().size()))
                .addTo(new Program(
                        whole.dialect(),
                        whole.files(),
                        List.of(),
                        procedures,
                        List.of(ENTRY),
                        whole.rules(),
                        List.of(),
                        new Metadata.None()));
        Class<?> liveClass = running.code().getClass();
        // With this name, its routines show in call chains.
        Map<String, byte[]> classes = new CodeGenerator().generate(program, liveClass.getName() + "$Repl");
        return new ReplClass(ProgramLoader.define(classes, liveClass.getClassLoader()), running, splice, mayWait);
    }

    private static List<Procedure> needed(Program program, String firstName) {
        Map<String, Procedure> unseen = program.byName();
        String first = unseen.containsKey(firstName)
                ? firstName
                : unseen.keySet().stream()
                        .filter(name -> name.startsWith(firstName))
                        .findFirst()
                        .orElseThrow();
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

    /** The line's parameters become globals of its own class, which are set from the stopped routine's locals. */
    private Map<Variable, Variable> standIns(Procedure own) {
        Iterator<Local> locals = site.locals().stream()
                .filter(local -> !local.declared().isEmpty())
                .iterator();
        Set<Variable> mentioned = mentions(List.of(own));
        Map<Variable, Variable> standIns = new HashMap<>();
        for (Variable parameter : own.parameters()) {
            Variable standIn = Variable.global(locals.next().name(), parameter.type(), List.of());
            standIns.put(parameter, standIn);
            mentioned.stream()
                    .filter(other ->
                            !other.isGlobal() && other.name().equals(standIn.name()) && other.type() == standIn.type())
                    .forEach(copy -> standIns.put(copy, standIn));
        }
        return standIns;
    }

    private static Set<Variable> mentions(List<Procedure> procedures) {
        Set<Variable> mentioned = new HashSet<>();
        procedures.forEach(procedure -> procedure.blocks().forEach(block -> block.collectMentions(mentioned)));
        return mentioned;
    }

    /** The compiler's own globals, such as a loop's limit, stay apart, so that the stopped code finds them as it left them. */
    private Map<Variable, Variable> liveVariables(List<Procedure> procedures, Program whole, String result) {
        Set<Variable> mentioned = mentions(procedures);
        Map<String, Deque<Integer>> byName = new HashMap<>();
        List<Variable> originals = origin.program().orElseThrow().globals();
        for (int i = 0; i < originals.size(); i++) {
            byName.computeIfAbsent(originals.get(i).name(), name -> new ArrayDeque<>())
                    .add(i);
        }
        Map<Variable, Variable> live = new HashMap<>();
        for (Variable variable : whole.globals()) {
            String name = variable.name();
            Integer index = byName.getOrDefault(name, new ArrayDeque<>()).poll();
            boolean hidden = site.locals().stream()
                    .anyMatch(
                            local -> local.declared().isEmpty() && local.name().equalsIgnoreCase(name));
            if (!mentioned.contains(variable) || name.equals(result) || hidden) {
                continue;
            }
            if (index != null) {
                live.put(variable, foreign(variable, originals.get(index), index));
            } else if (!name.startsWith("_")) {
                throw new IllegalArgumentException(
                        "the program has no variable " + name + Spelling.suggest(name, byName.keySet()));
            }
        }
        return live;
    }

    /** A class has the fields of the source's globals first, in their order. */
    private Variable foreign(Variable variable, Variable original, int index) {
        if (variable.type() != original.type()) {
            throw new IllegalArgumentException(
                    "the program never takes a reference to " + variable.name() + ", so the console cannot either");
        }
        String field = running.type().info().globals().get(index).field();
        return Variable.foreign(
                variable.name(),
                variable.type(),
                new Variable.Home(running.code().getClass().getName(), field));
    }
}
