package dev.bcl.engine.run;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.LazyPattern;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.outside.Network;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;

/** Starts the services that {@code --serve} asks for. */
public final class ServiceStarter {
    private static final String PASSWORD_VARIABLE = "BCL_PASSWORD";
    private static final LazyPattern FORM = new LazyPattern("\\s*([^=]*?)\\s*=\\s*(\\d{1,5})(?:/(tcp|udp))?\\s*");

    private final RunOptions options;
    private final Controller controller;
    private final String target;

    ServiceStarter(RunOptions options, Controller controller, String target) {
        this.options = options;
        this.controller = controller;
        this.target = target;
    }

    /**
     * Starts each on the device's network. On the real clock, a device on the simulated network is served on the host
     * too: its program can call nobody, but the user has asked to call it.
     */
    void start(Network network, Console console) {
        List<String> asked = new ArrayList<>();
        for (String value : options.values(Option.SERVE.key())) {
            if (!parse(options, value).name().equals(ServicePort.PANEL)) {
                asked.add(value);
            }
        }
        if (asked.isEmpty()) {
            return;
        }
        Network host = options.hostNetwork() ? network : null;
        if (host == null && !options.virtual()) {
            host = new HostNetwork(options.bind());
            controller.onClose(host::close);
        }
        Optional<String> password = password(options);
        List<String> started = new ArrayList<>();
        for (String value : new LinkedHashSet<>(asked)) {
            ServicePort port = parse(options, value);
            if (!options.hostNetwork()) {
                start(value, port, network, new Access(false, password));
            }
            if (host != null) {
                start(value, port, host, hostAccess(options));
            }
            started.add(port.name() + " on "
                    + (host != null ? options.bind() : network.identity().address()) + ":" + port.number());
        }
        console.report(
                "bcl: serving " + String.join(", ", started) + (host != null ? "" : " of the simulated network"));
    }

    private void start(String value, ServicePort port, Network network, Access access) {
        List<String> offered =
                controller.withPart(Services.class, Services::names).orElse(List.of());
        if (!offered.contains(port.name())) {
            throw wrong(
                    options,
                    value,
                    "the target " + target + " has no " + port.name() + " service"
                            + (offered.isEmpty() ? "" : "; it has " + String.join(", ", offered)));
        }
        try {
            controller.withPart(Services.class, services -> {
                services.start(port, network, access);
                return true;
            });
        } catch (UsageException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw wrong(options, value, String.valueOf(e.getMessage()));
        }
    }

    /** The port of the panel, which belongs to the whole run and not to a device; 0 for any. */
    public static Optional<Integer> panelPort(RunOptions options) {
        Optional<Integer> port =
                options.isOn(Option.OPEN) || options.isOn(Option.DEBUG) ? Optional.of(0) : Optional.empty();
        for (String value : options.values(Option.SERVE.key())) {
            ServicePort asked = parse(options, value);
            port = asked.name().equals(ServicePort.PANEL) ? Optional.of(asked.number()) : port;
        }
        return port;
    }

    public static Access hostAccess(RunOptions options) {
        return new Access(!options.bind().isLoopback(), password(options));
    }

    private static ServicePort parse(RunOptions options, String value) {
        Matcher parts = FORM.matcher(value.toLowerCase(Locale.ROOT));
        int number = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (number < 1 || number > 0xFFFF) {
            throw wrong(options, value, "write a service and a port from 1 to 65535, as in http=8080");
        }
        String name = parts.group(1);
        if (!ServicePort.NAMES.contains(name)) {
            throw wrong(
                    options,
                    value,
                    "the services are " + String.join(", ", ServicePort.NAMES)
                            + Spelling.suggest(name, ServicePort.NAMES));
        }
        String transport = parts.group(3);
        if (transport != null && !name.equals(ServicePort.COMMANDS)) {
            throw wrong(options, value, "only the command port has a choice of TCP and UDP");
        }
        return new ServicePort(name, number, !"udp".equals(transport), !"tcp".equals(transport));
    }

    private static Optional<String> password(RunOptions options) {
        Optional<String> given = options.text(Option.PASSWORD);
        if (given.isPresent() && given.get().isEmpty()) {
            throw options.wrong(Option.PASSWORD.key(), "", "the password is empty");
        }
        return given.or(
                () -> Optional.ofNullable(System.getenv(PASSWORD_VARIABLE)).filter(text -> !text.isEmpty()));
    }

    private static UsageException wrong(RunOptions options, String value, String why) {
        return options.wrong(Option.SERVE.key(), value, why);
    }
}
