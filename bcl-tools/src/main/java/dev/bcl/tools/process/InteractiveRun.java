package dev.bcl.tools.process;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.engine.run.ServiceStarter;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Option;
import dev.bcl.runtime.machine.Console;
import dev.bcl.tools.panel.Panel;
import dev.bcl.tools.panel.session.InteractiveSession;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a run interactive if it has a panel or {@code --watch}. Otherwise no class of the panel is loaded. */
final class InteractiveRun implements AutoCloseable {
    private final @Nullable Panel panel;
    private final RunOptions options;
    private final int devices;
    private final Optional<Integer> port;

    private InteractiveRun(@Nullable Panel panel, RunOptions options, int devices) {
        this.devices = devices;
        this.panel = panel;
        this.options = options;
        port = ServiceStarter.panelPort(options);
    }

    /** For the options of each device. Any of them can ask for the one panel that shows all. */
    static InteractiveRun of(List<RunOptions> devices, Terminal terminal) {
        RunOptions asking = null;
        for (RunOptions options : devices) {
            Optional<Integer> port = ServiceStarter.panelPort(options);
            if (port.isPresent()
                    && asking != null
                    && ServiceStarter.panelPort(asking).isPresent()) {
                if (!port.equals(ServiceStarter.panelPort(asking))) {
                    throw new UsageException(
                            "one panel shows all devices; put its 'serve' at the top of the config file");
                }
            } else if (port.isPresent() || (asking == null && options.isOn(Option.WATCH))) {
                asking = options;
            }
        }
        for (RunOptions options : devices) {
            if (options.text(Option.BREAK).isPresent()
                    && (asking == null || ServiceStarter.panelPort(asking).isEmpty())) {
                throw options.wrong(
                        Option.BREAK.key(),
                        options.text(Option.BREAK).get(),
                        "a breakpoint needs the panel; add --open or --serve panel=PORT");
            }
        }
        return asking == null
                ? new InteractiveRun(null, devices.get(0), 0)
                : new InteractiveRun(new Panel(asking, terminal), asking, devices.size());
    }

    boolean isPresent() {
        return panel != null;
    }

    /** Has a device built. */
    Controller add(ProcessRun.Member member, Console console, InteractiveSession.Builder builder) {
        if (panel == null) {
            return builder.build(console, List.of());
        }
        InteractiveSession session = new InteractiveSession(
                member.name(),
                member.application(),
                member.options(),
                member.liveCompiler(),
                console,
                port.isPresent() ? devices : 0,
                builder);
        panel.add(session);
        return session.device();
    }

    void run(DeviceGroup group, long duration) {
        if (panel == null) {
            group.runUntil(duration, true);
            return;
        }
        if (port.isPresent()) {
            panel.serve(port.get(), ServiceStarter.hostAccess(options));
        }
        panel.run(time -> group.runUntil(time, false), duration);
    }

    @Override
    public void close() {
        if (panel != null) {
            panel.close();
        }
    }
}
