package dev.bcl.cli;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.Origin;
import dev.bcl.tools.debug.LiveCompiler;
import dev.bcl.tools.process.Exit;
import dev.bcl.tools.process.ProcessRun;
import dev.bcl.tools.reload.LiveReloadCompiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class RunCommand implements Command {
    private record Built(Application application, Optional<LiveCompiler> liveCompiler) {}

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
    public boolean takes(OptionSpec option) {
        return true;
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<DevicePlan> plans =
                arguments.operands().isEmpty() && !arguments.devices().isEmpty()
                        ? arguments.devices()
                        : List.of(new DevicePlan("", ProgramArguments.only(this, arguments), Origin.of(""), List.of()));
        Map<List<Object>, Optional<Built>> compiled = new HashMap<>();
        List<ProcessRun.Member> members = new ArrayList<>();
        List<DevicePlan> whole = DevicePlan.withCommon(plans, arguments.settings());
        boolean panel = false;
        for (DevicePlan plan : whole) {
            panel |= ProcessRun.hasPanel(new RunOptions(plan.settings()));
        }
        for (DevicePlan plan : whole) {
            RunOptions options = new RunOptions(plan.settings());
            boolean debug = panel && (options.text(Option.DEBUG).isEmpty() || options.isOn(Option.DEBUG));
            boolean watch = options.isOn(Option.WATCH);
            // Devices with the same program share its classes.
            List<Object> key = List.of(
                    plan.program(),
                    options.text(Option.DIALECT),
                    options.text(Option.TARGET),
                    options.extensions(),
                    debug,
                    watch);
            if (!compiled.containsKey(key)) {
                compiled.put(key, load(plan, options, panel, debug, terminal));
            }
            Built built = requireNonNull(compiled.get(key)).orElse(null);
            if (built != null) {
                String stem =
                        plan.name().isEmpty() ? built.application.main().info().name() : plan.name();
                members.add(new ProcessRun.Member(
                        plan.name(), built.application, options, stateName(plan.program(), stem), built.liveCompiler));
            }
        }
        int exit = members.size() < plans.size() ? Exit.WRONG : ProcessRun.run(members, terminal);
        for (ProcessRun.Member member : members) {
            // A watched source may be left with errors.
            if (member.liveCompiler().isPresent()
                    && member.liveCompiler().get().source().problems().stream().anyMatch(LiveCompiler.Problem::error)) {
                exit = Exit.WRONG;
            }
        }
        return exit;
    }

    private static Optional<Built> load(
            DevicePlan plan, RunOptions options, boolean panel, boolean debug, Terminal terminal) {
        try {
            if (panel || options.isOn(Option.WATCH)) {
                Translation first = Toolchain.of(options).lenient().translate(plan.program());
                first.problems().forEach(problem -> terminal.report(problem.toString()));
                if (first.program().isEmpty() && !options.isOn(Option.WATCH)) {
                    return Optional.empty();
                }
                LiveReloadCompiler liveCompiler = new LiveReloadCompiler(plan.program(), first, debug, terminal);
                return Optional.of(new Built(liveCompiler.application(), Optional.of(liveCompiler)));
            }
            Optional<Translation> translation = ProgramArguments.translate(
                    plan.program(), Toolchain.of(options).lenient(), terminal);
            return translation.isPresent()
                    ? Optional.of(new Built(translation.get().load(), Optional.empty()))
                    : Optional.empty();
        } catch (UsageException e) {
            throw plan.origin().wrong(e.getMessage());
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
