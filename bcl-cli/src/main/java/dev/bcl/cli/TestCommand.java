package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.tools.process.Exit;
import dev.bcl.tools.scenario.JunitReport;
import dev.bcl.tools.scenario.Result;
import dev.bcl.tools.scenario.ScenarioRunner;
import dev.bcl.tools.scenario.ScenarioSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

final class TestCommand implements Command {
    private static final String LCOV_FILE = "lcov.info";

    @Override
    public String name() {
        return "test";
    }

    @Override
    public String synopsis() {
        return "SCENARIO|DIR... [options]";
    }

    @Override
    public String summary() {
        return "Run scenarios on the virtual clock";
    }

    @Override
    public boolean takes(OptionSpec option) {
        return List.of(Option.TARGET, Option.DIALECT, Option.EXTENSION, Option.VERBOSE)
                .contains(option);
    }

    @Override
    public List<String> flags() {
        return List.of("--junit=", "--coverage", "--lcov=", "--schema");
    }

    @Override
    public String flagHelp() {
        return """
                  --junit FILE                  write the results as JUnit XML
                  --coverage                    print line coverage, and write it to lcov.info
                  --lcov FILE                   the same, to this file
                  --schema                      print the JSON Schema of a scenario file, for editors
                """;
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.extra("--schema").isPresent()) {
            terminal.print(ScenarioSchema.json().strip());
            return Exit.OK;
        }
        if (arguments.operands().isEmpty()) {
            throw new UsageException("test takes scenario files or folders: bcl test " + synopsis());
        }
        Set<Path> files = new LinkedHashSet<>();
        for (String operand : arguments.operands()) {
            List<Path> found = ScenarioRunner.find(ProgramArguments.path(operand));
            if (found.isEmpty()) {
                throw new UsageException("there is no *.scenario.yaml in " + operand);
            }
            files.addAll(found);
        }
        ScenarioRunner runner = new ScenarioRunner(new ScenarioRunner.Project() {
            @Override
            public List<Setting> defaults(Path program) {
                return arguments.settings();
            }
        });
        List<Result> results = new ArrayList<>();
        for (Path file : files) {
            Result result = runner.run(file);
            results.add(result);
            result.warnings().forEach(terminal::report);
            if (result.verdict() == Result.Verdict.PASS) {
                terminal.print(result.toString());
            } else {
                terminal.report(result.toString());
            }
        }
        arguments.extra("--junit").ifPresent(file -> write(file, JunitReport.of(results)));
        if (arguments.extra("--coverage").isPresent()
                || arguments.extra("--lcov").isPresent()) {
            runner.coverage().summary(Path.of("").toAbsolutePath()).forEach(terminal::print);
            write(arguments.extra("--lcov").orElse(LCOV_FILE), runner.coverage().lcov());
        }
        terminal.print(Result.summary(results));
        Set<Result.Verdict> verdicts = results.stream().map(Result::verdict).collect(Collectors.toSet());
        return verdicts.contains(Result.Verdict.ERROR)
                ? Exit.WRONG
                : verdicts.contains(Result.Verdict.FAIL) ? Exit.FAILED : Exit.OK;
    }

    private static void write(String name, String text) {
        Path file = ProgramArguments.path(name).toAbsolutePath();
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw ProgramArguments.cannotWrite(name, e);
        }
    }
}
