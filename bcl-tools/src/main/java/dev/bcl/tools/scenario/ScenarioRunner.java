package dev.bcl.tools.scenario;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.OptionCheck;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.frontend.ir.Program;
import dev.bcl.hal.io.options.Origin;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.runtime.code.LineHits;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.StateException;
import dev.bcl.tools.debug.Probes;
import dev.bcl.tools.process.ProcessRun;
import dev.bcl.tools.project.ProgramFolder;
import dev.bcl.tools.project.ProjectLayout;
import dev.bcl.tools.scenario.steps.Steps;
import dev.bcl.tools.scenario.testbed.Testbed;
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

    private record FailedStep(Origin place, String reason) {}

    private final Project project;
    private final Coverage coverage = new Coverage();

    public ScenarioRunner(Project project) {
        this.project = project;
    }

    /** A file itself, or the scenarios in a folder and below it, by name. Hidden folders are skipped. */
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
        List<String> warnings = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        try (DeviceGroup group = new DeviceGroup()) {
            FailedStep failed =
                    run(new ScenarioFile(file), group, warnings, notes).orElse(null);
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            return failed == null
                    ? new Result(file, Result.Verdict.PASS, "", 0, "", warnings, notes, group.time(), took)
                    : new Result(
                            file,
                            Result.Verdict.FAIL,
                            failed.place + ": " + failed.reason,
                            failed.place.line(),
                            failed.reason,
                            warnings,
                            notes,
                            group.time(),
                            took);
        } catch (UsageException | StateException | OutsideException e) {
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            String message = String.valueOf(e.getMessage());
            int line = e.getCause() instanceof Origin.Problem problem ? problem.line() : 0;
            String reason =
                    e.getCause() instanceof Origin.Problem problem ? String.valueOf(problem.getMessage()) : message;
            return new Result(file, Result.Verdict.ERROR, message, line, reason, warnings, List.of(), 0, took);
        }
    }

    private Optional<FailedStep> run(
            ScenarioFile scenario, DeviceGroup group, List<String> warnings, List<String> notes) {
        Testbed testbed = new Testbed(
                group, scenario.peers, new RunOptions(scenario.devices.get(0).settings()).duration());
        Map<String, DeviceFactory> factories = new LinkedHashMap<>();
        OptionCheck check = new OptionCheck();
        for (DevicePlan device : scenario.devices) {
            DeviceFactory factory = factory(scenario, device);
            factories.put(device.name(), factory);
            List<Setting> settings = new ArrayList<>(factory.options().settings());
            scenario.filesKeyOf(device).ifPresent(settings::add);
            Application application = factory.application();
            check.add("", application.target(), application.main().info().dialect(), settings);
        }
        warnings.addAll(check.warningsOrRefusal());
        factories.forEach(testbed::add);
        List<Runnable> actions =
                scenario.steps.stream().map(line -> line.step().bind(testbed)).toList();
        Optional<FailedStep> failed = Optional.empty();
        for (int i = 0; i < actions.size() && failed.isEmpty(); i++) {
            boolean errorExpected = scenario.steps.stream()
                    .skip(i + 1L)
                    .anyMatch(line -> line.kind().key().equals(Steps.EXPECT_ERROR));
            String problem = attempt(actions.get(i), testbed, errorExpected);
            if (!problem.isEmpty()) {
                failed = Optional.of(new FailedStep(scenario.steps.get(i).place(), problem));
            }
        }
        group.stop();
        coverage.add(group.registry().share(LineHits.class, LineHits::new));
        notes.addAll(failed.isEmpty() ? testbed.messages() : testbed.circumstances());
        factories.forEach(
                (name, factory) -> notes.addAll(ProcessRun.shown(group.device(name), name, factory.options())));
        return failed;
    }

    /** Gives what went wrong, or nothing. An error of the program comes first, as the likely cause of anything else. */
    private static String attempt(Runnable action, Testbed testbed, boolean errorExpected) {
        String problem = "";
        try {
            action.run();
        } catch (StepFailure | PointException e) {
            problem = String.valueOf(e.getMessage());
        }
        Optional<Failure> error = testbed.unexcusedError();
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
            throw device.origin().wrong(e.getMessage());
        }
        if (translation.program().isEmpty()) {
            throw new UsageException(
                    translation.problems().stream().map(Object::toString).collect(Collectors.joining("\n")));
        }
        // Probes can move a safepoint by a loop iteration, so they are always there: asking for coverage changes no
        // result.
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
