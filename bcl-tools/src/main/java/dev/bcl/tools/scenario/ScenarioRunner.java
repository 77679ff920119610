package dev.bcl.tools.scenario;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.frontend.ir.Program;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.code.LineHits;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.StateException;
import dev.bcl.tools.debug.Probes;
import dev.bcl.tools.process.ProcessRun;
import dev.bcl.tools.project.ProgramFolder;
import dev.bcl.tools.project.ProjectLayout;
import dev.bcl.tools.scenario.stage.Stage;
import dev.bcl.tools.scenario.stage.StepFailure;
import dev.bcl.tools.scenario.steps.Steps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs scenarios, and adds up the coverage of their programs. */
public final class ScenarioRunner {
    private static final List<String> ENDINGS = List.of(".scenario.yaml", ".scenario.yml");

    /** What a build knows about the programs that its scenarios name. */
    public interface Project {
        /** The source file that a scenario means by a path. */
        default Path locate(Path program) {
            return ProjectLayout.program(program);
        }

        /** Settings that come before the scenario's own. */
        default List<Setting> defaults(Path program) {
            return List.of();
        }

        /** The files that a device starts with, unless the scenario names others. */
        default Optional<FileSource> files(Path program) {
            return ProjectLayout.isInProject(program) ? Optional.of(ProgramFolder.files(program)) : Optional.empty();
        }

        default Toolchain toolchain(RunOptions options) {
            return Toolchain.of(options).lenient();
        }
    }

    private final Project project;
    private final Coverage coverage = new Coverage();

    public ScenarioRunner(Project project) {
        this.project = project;
    }

    /** A file itself, or the scenarios in a folder and below it, by name. Hidden folders are passed over. */
    public static List<Path> find(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of(root);
        }
        return ProjectLayout.walk(root).stream()
                .filter(file -> ENDINGS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith))
                .toList();
    }

    public Coverage coverage() {
        return coverage;
    }

    public Result run(Path file) {
        long start = System.nanoTime();
        List<String> notes = new ArrayList<>();
        try (DeviceGroup group = new DeviceGroup()) {
            String failure = run(new ScenarioFile(file), group, notes);
            return new Result(
                    file,
                    failure.isEmpty() ? Result.Verdict.PASS : Result.Verdict.FAIL,
                    failure,
                    notes,
                    group.time(),
                    Duration.ofNanos(System.nanoTime() - start));
        } catch (UsageException | StateException | OutsideException e) {
            return new Result(
                    file,
                    Result.Verdict.ERROR,
                    String.valueOf(e.getMessage()),
                    List.of(),
                    0,
                    Duration.ofNanos(System.nanoTime() - start));
        }
    }

    /** Gives the failure, or nothing. */
    private String run(ScenarioFile scenario, DeviceGroup group, List<String> notes) {
        Stage stage = new Stage(
                group, scenario.peers, new RunOptions(scenario.devices.get(0).settings()).duration());
        Map<String, DeviceFactory> rigs = new LinkedHashMap<>();
        for (DevicePlan device : scenario.devices) {
            DeviceFactory factory = factory(scenario, device);
            rigs.put(device.name(), factory);
            stage.add(device.name(), factory);
        }
        List<Runnable> actions =
                scenario.steps.stream().map(line -> line.step().bind(stage)).toList();
        String failure = "";
        for (int i = 0; i < actions.size() && failure.isEmpty(); i++) {
            boolean errorExpected = scenario.steps.stream()
                    .skip(i + 1L)
                    .anyMatch(line -> line.kind().key().equals(Steps.EXPECT_ERROR));
            String problem = attempt(actions.get(i), stage, errorExpected);
            failure = problem.isEmpty() ? "" : scenario.steps.get(i).place() + ": " + problem;
        }
        group.stop();
        coverage.add(group.registry().share(LineHits.class, LineHits::new));
        notes.addAll(failure.isEmpty() ? stage.messages() : stage.circumstances());
        rigs.forEach((name, factory) -> notes.addAll(ProcessRun.shown(group.device(name), name, factory.options())));
        return failure;
    }

    /** Gives what went wrong, or nothing. An error of the program comes first, as the likely cause of anything else. */
    private static String attempt(Runnable action, Stage stage, boolean errorExpected) {
        String problem = "";
        try {
            action.run();
        } catch (StepFailure | PointException e) {
            problem = String.valueOf(e.getMessage());
        }
        Optional<Failure> error = stage.unexcusedError();
        return error.isPresent()
                        && (!errorExpected || !problem.isEmpty())
                        && !problem.contains(error.get().toString())
                ? "the program failed: " + error.get()
                : problem;
    }

    DeviceFactory factory(ScenarioFile scenario, DevicePlan device) {
        Path program = project.locate(device.program());
        List<Setting> settings =
                new ArrayList<>(ProjectLayout.isInProject(program) ? ProgramFolder.settings(program) : List.of());
        settings.addAll(project.defaults(program));
        settings.addAll(device.settings());
        RunOptions options = new RunOptions(settings);
        Translation translation;
        try {
            translation = project.toolchain(options).translate(program);
        } catch (UsageException e) {
            throw new UsageException(device.origin() + ": " + e.getMessage());
        }
        if (translation.program().isEmpty()) {
            throw new UsageException(
                    translation.problems().stream().map(Object::toString).collect(Collectors.joining("\n")));
        }
        // Probes can move a safepoint by a lap, so they are always there: asking for coverage changes no result.
        Program probed = coverage.instrument(translation.program().get());
        if (scenario.steps.stream().anyMatch(line -> line.kind().key().equals(Steps.RUN_TO))) {
            probed = new Probes(at -> true).addTo(probed);
        }
        Application application = translation.withProgram(probed).load();
        FileSource files =
                scenario.filesOf(device).or(() -> project.files(program)).orElse(application.files());
        return new DeviceFactory(application.withFiles(files), options, scenario.peersOf(device));
    }
}
