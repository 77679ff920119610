package dev.bcl.cli;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.Option;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.options.UsageException;
import dev.bcl.engine.run.Exit;
import dev.bcl.engine.run.ProcessRun;
import dev.bcl.engine.run.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String synopsis() {
        return "PROGRAM|CONFIG.yaml [options]";
    }

    @Override
    public String summary() {
        return "Compile a program and run it";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.values());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<DevicePlan> plans =
                arguments.operands().isEmpty() && !arguments.devices().isEmpty()
                        ? arguments.devices()
                        : List.of(new DevicePlan("", Sources.only(this, arguments), "", List.of()));
        Map<List<Object>, Optional<Application>> compiled = new HashMap<>();
        List<ProcessRun.Member> members = new ArrayList<>();
        for (DevicePlan plan : DevicePlan.withCommon(plans, arguments.settings())) {
            RunOptions options = new RunOptions(plan.settings());
            // Devices with the same program share its classes.
            List<Object> key = List.of(
                    plan.program(), options.text(Option.DIALECT), options.text(Option.TARGET), options.extensions());
            if (!compiled.containsKey(key)) {
                compiled.put(key, load(plan, options, terminal));
            }
            Optional<Application> application = requireNonNull(compiled.get(key));
            if (application.isPresent()) {
                String stem =
                        plan.name().isEmpty() ? application.get().main().info().name() : plan.name();
                members.add(new ProcessRun.Member(
                        plan.name(), application.get(), options, stateName(plan.program(), stem)));
            }
        }
        return members.size() < plans.size() ? Exit.WRONG : ProcessRun.run(members, terminal);
    }

    private static Optional<Application> load(DevicePlan plan, RunOptions options, Terminal terminal) {
        try {
            Optional<Translation> translation = Sources.translate(plan.program(), options, terminal);
            return translation.isPresent() ? Optional.of(translation.get().load()) : Optional.empty();
        } catch (UsageException e) {
            throw plan.origin().isEmpty() ? e : new UsageException(plan.origin() + ": " + e.getMessage());
        }
    }

    /** Many Barix programs are called barionet.bas, so one in another folder gets that folder's hash behind its name. */
    private static String stateName(Path file, String stem) {
        Path here = Path.of("").toAbsolutePath();
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        if (folder.equals(here)) {
            return stem;
        }
        Path shown = folder.startsWith(here) ? here.relativize(folder) : folder;
        return stem + "-"
                + Integer.toHexString(shown.toString().replace('\\', '/').hashCode());
    }
}
