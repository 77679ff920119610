package dev.bcl.tools.reload;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.program.Metadata;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.tools.debug.LiveCompiler;
import dev.bcl.tools.debug.Place;
import dev.bcl.tools.debug.Probes;
import dev.bcl.tools.debug.ReplInput;
import dev.bcl.tools.scenario.Result;
import dev.bcl.tools.scenario.ScenarioRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** Builds one program for the devices that run it, again and again. */
public final class LiveReloadCompiler implements LiveCompiler {
    private static final long POLL_MILLIS = 150;

    private final Path program;
    private final Toolchain toolchain;
    private final boolean debug;
    private final Console terminal;
    private final Map<ProgramClass, LoadedBuild> origins = new WeakHashMap<>();
    private final Map<String, Listing> listings = new LinkedHashMap<>();

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile Source source = new Source(0, List.of(), List.of());
    private final Application first;
    private final SavedFiles saved = new SavedFiles();

    /** Builds a translation of a file. If it has errors, an empty program stands in until they are fixed. */
    public LiveReloadCompiler(Path program, Translation translation, boolean debug, Console terminal) {
        this.program = program;
        this.toolchain = translation.toolchain();
        this.debug = debug;
        this.terminal = terminal;

        first = build(translation)
                .orElseGet(() -> translation.withProgram(empty(translation)).load());
        saved.follow(program);
    }

    private static Program empty(Translation translation) {
        Block end =
                Block.of(List.of(), new Terminator.Return(translation.source().start()));
        Procedure main = new Procedure("main", "", List.of(), false, List.of(end));
        return new Program(
                translation.dialect().id(),
                List.of(translation.source()),
                List.of(),
                List.of(main),
                List.of(main.name()),
                new Program.Rules(1, 0, 0, 0),
                List.of(),
                new Metadata.None());
    }

    /** What the devices start with. */
    public Application application() {
        return first;
    }

    private synchronized Optional<Application> build(Translation translation) {
        List<Problem> problems = new ArrayList<>();
        if (translation.program().isPresent()) {
            listings.clear();
        }
        list(translation.source(), Set.of());
        for (Diagnostic problem : translation.problems()) {
            Position at = problem.at();
            list(at.file(), Set.of());
            problems.add(new Problem(
                    new Place(at.file().baseName(), at.line()),
                    at.column(),
                    problem.severity() == Diagnostic.Severity.ERROR,
                    problem.text()));
        }
        Optional<Application> built = translation.program().map(ir -> withSuccessors(translation, load(translation)));
        publish(problems);
        return built;
    }

    private synchronized Application load(Translation translation) {
        Program ir = translation.program().orElseThrow();
        Probes probes = new Probes(at -> true);
        Application application =
                translation.withProgram(debug ? probes.addTo(ir) : ir).load();
        Set<Place> stops = probes.places().keySet();
        ir.files().forEach(file -> list(file, stops));
        origins.put(application.main(), new LoadedBuild(translation, probes.places()));
        return application;
    }

    /** The programs that it starts are built in the same way, when they are first needed. */
    private Application withSuccessors(Translation translation, Application main) {
        Map<String, ProgramClass> started = new ConcurrentHashMap<>(
                Map.of(Application.successorKey(translation.source().stem()), main.main()));
        return main.withSuccessors(name -> started.computeIfAbsent(Application.successorKey(name), key -> {
            ProgramClass next = load(translation.successor(key)).main();
            publish(source.problems());
            return next;
        }));
    }

    private void list(SourceFile file, Set<Place> stops) {
        List<Integer> lines = stops.stream()
                .filter(place -> place.file().equals(file.baseName()))
                .map(Place::line)
                .sorted()
                .toList();
        listings.put(file.baseName(), new Listing(file.baseName(), file.lines(), lines));
        saved.follow(file);
    }

    private synchronized void publish(List<Problem> problems) {
        source = new Source(source.version() + 1, List.copyOf(listings.values()), List.copyOf(problems));
    }

    @Override
    public Path program() {
        return program;
    }

    @Override
    public boolean debugs() {
        return debug;
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public synchronized void watch(Listener listener) {
        listeners.add(listener);
        if (listeners.size() == 1) {
            lookLater();
        }
    }

    @Override
    public void unwatch(Listener listener) {
        listeners.remove(listener);
    }

    private void lookLater() {
        CompletableFuture.delayedExecutor(POLL_MILLIS, TimeUnit.MILLISECONDS).execute(() -> {
            if (!listeners.isEmpty()) {
                try {
                    look();
                } finally {
                    lookLater();
                }
            }
        });
    }

    private void look() {

        if (saved.changed()) {
            Optional<Application> application = rebuild();
            listeners.forEach(listener -> listener.rebuilt(application));
        }
    }

    private Optional<Application> rebuild() {
        try {
            Translation translation = toolchain.translate(program);
            translation.problems().forEach(problem -> terminal.report(problem.toString()));
            return build(translation);
        } catch (UsageException e) {
            terminal.report("bcl: " + e.getMessage());
            publish(List.of(
                    new Problem(new Place(source.files().get(0).name(), 1), 1, true, String.valueOf(e.getMessage()))));
            return Optional.empty();
        }
    }

    @Override
    public ReplInput compile(String line, Instance running, Optional<Place> stop) {
        LoadedBuild origin;
        synchronized (this) {
            origin = origins.get(running.type());
        }
        if (origin == null) {
            throw new IllegalArgumentException("the program on the device was not built from this source");
        }
        return new ReplCompiler(origin, running, stop).compile(line);
    }

    @Override
    public Optional<ReplayFailure> replay(String scenario) {
        try {
            Path file = Files.createTempFile("recorded", ".scenario.yaml");
            try {
                Files.writeString(file, scenario);
                Result result = new ScenarioRunner(new ScenarioRunner.Project() {}).run(file);

                return result.verdict() == Result.Verdict.PASS
                        ? Optional.empty()
                        : Optional.of(new ReplayFailure(result.line(), result.reason()));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            return Optional.of(new ReplayFailure(0, "cannot write a temporary file: " + e.getMessage()));
        }
    }
}
