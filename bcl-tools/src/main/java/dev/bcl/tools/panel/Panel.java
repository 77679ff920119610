package dev.bcl.tools.panel;

import dev.bcl.engine.options.RunOptions;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.services.Access;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.tools.panel.session.InteractiveSession;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The devices of an interactive run, which the user works through the page or by saving their source. */
public final class Panel implements AutoCloseable {
    private final List<InteractiveSession> sessions = new ArrayList<>();
    private final RunOptions options;
    private final Console terminal;
    private final Pace pace;
    private @Nullable PanelServer server;

    /** A panel without devices, under the options that ask for it. */
    public Panel(RunOptions options, Console terminal) {
        this.options = options;
        this.terminal = terminal;
        pace = new Pace(options);
    }

    public void add(InteractiveSession session) {
        sessions.add(session);
    }

    /**
     * Serves the page, once all devices are added.
     *
     * @param port 0 for any that is free
     * @throws OutsideException if the port is busy
     */
    public void serve(int port, Access access) {
        if (access.exposed() && access.password().isEmpty()) {
            throw options.wrong(
                    Option.BIND.key(),
                    options.bind().toString(),
                    "a panel off loopback needs a password; give --password or set BCL_PASSWORD, or leave out --bind");
        }
        int number = port == 0 ? freePort() : port;
        server = new PanelServer(
                options.bind(),
                new OriginCheck(access.exposed(), options.values(Option.PANEL_HOST.key())),
                new PanelApi(sessions, pace),
                terminal);
        server.start(number, access);
        String address =
                "http://" + (options.bind().equals(Ipv4.ANY) ? Ipv4.LOOPBACK : options.bind()) + ":" + number + "/";
        terminal.report("bcl: the panel is at " + address);
        if (options.isOn(Option.OPEN) && !Browser.open(address)) {
            terminal.report("bcl: found no browser to open it in; name one in the variable BROWSER");
        }
    }

    private int freePort() {
        try (ServerSocket socket =
                new ServerSocket(0, 1, InetAddress.getByName(options.bind().toString()))) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new OutsideException("cannot listen on " + options.bind() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Runs the devices until their time is up or they are stopped. A program that ends can be started again.
     *
     * @param runUntil runs them all until a device time, whether their programs end or not
     */
    public void run(LongConsumer runUntil, long duration) {
        pace.run(sessions.stream().map(InteractiveSession::device).toList(), runUntil, duration);
    }

    @Override
    public void close() {
        sessions.forEach(InteractiveSession::close);
        if (server != null) {
            server.close();
        }
    }
}
