package dev.bcl.hal.flexy.streams;

import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.runtime.ewon.streams.Channel;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A TCP or UDP socket, from the OPEN that schedules it to its end. Until it is connected, GET gives {@code #CLOSED#}.
 */
final class ClientSocket implements Channel {
    private static final Pattern NAME = Pattern.compile(
            "(tcp|udp):\\s*([\\w.-]+)\\s*:\\s*(\\d{1,5})(?:\\s*:\\s*(\\d{1,5}))?\\s*(?:,\\s*(\\d{1,6}))?\\s*",
            Pattern.CASE_INSENSITIVE);
    private static final int DEFAULT_TIMEOUT = 75;

    private final Machine machine;
    private final Network network;
    private final Runnable onChange;
    private final boolean tcp;
    private final String host;
    private final int port;
    private final int ownPort;
    private final int timeout;
    private final CompletableFuture<Integer> outcome = new CompletableFuture<>();
    private @Nullable Timer deadline;
    private @Nullable Connection connection;
    private @Nullable Channel channel;

    /** {@code onChange} runs with control of the device, whenever there may be something new. */
    ClientSocket(Machine machine, Network network, String name, Runnable onChange) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw Errors.invalid(
                    "a socket is written tcp:host:port[,seconds] or udp:host:port[:own port][,seconds], not "
                            + Errors.quote(name));
        }
        this.machine = machine;
        this.network = network;
        this.onChange = onChange;
        tcp = parts.group(1).equalsIgnoreCase("tcp");
        host = parts.group(2);
        port = Errors.within(Integer.parseInt(parts.group(3)), 1, 0xFFFF, "a port");
        ownPort = parts.group(4) == null ? 0 : Errors.within(Integer.parseInt(parts.group(4)), 0, 0xFFFF, "a port");
        timeout = parts.group(5) == null ? DEFAULT_TIMEOUT : Math.max(1, Integer.parseInt(parts.group(5)));
    }

    /** Starts to connect, and gives the outcome of the scheduled action. */
    CompletableFuture<Integer> connect() {
        deadline = machine.at(machine.now() + timeout * Machine.SECOND, () -> finishConnecting(Outcomes.NO_CONNECTION));
        CompletableFuture<Optional<Ipv4>> address = network.resolve(host);
        if (address.isDone()) {
            connectTo(address.join());
        } else {
            var unused = address.thenAcceptAsync(this::connectTo, machine::post);
        }
        return outcome;
    }

    private void connectTo(Optional<Ipv4> address) {
        if (outcome.isDone() || address.isEmpty()) {
            finishConnecting(Outcomes.NO_CONNECTION);
            return;
        }
        Endpoint peer = new Endpoint(address.get(), port);
        Runnable changed = () -> machine.post(this::checkConnection);
        if (tcp) {
            connection = network.connect(peer, changed);
            checkConnection();
            return;
        }
        try {
            channel = new UdpChannel(network.bind(ownPort, changed), peer);
        } catch (OutsideException e) {
            machine.reporter().notice(String.valueOf(e.getMessage()));
        }
        finishConnecting(channel == null ? Outcomes.FAILED : Outcomes.DONE);
    }

    private void checkConnection() {
        if (connection != null && !outcome.isDone() && connection.state() != ByteStream.State.CONNECTING) {
            channel = connection.state() == ByteStream.State.OPEN || connection.available() > 0
                    ? new ByteStreamChannel(machine, connection, 0)
                    : null;
            finishConnecting(channel == null ? Outcomes.NO_CONNECTION : Outcomes.DONE);
        }
        onChange.run();
    }

    private void finishConnecting(int code) {
        if (deadline != null) {
            deadline.cancel();
        }
        if (channel == null && connection != null) {
            connection.close();
        }
        if (outcome.complete(code)) {
            machine.post(onChange);
        }
    }

    @Override
    public Object get(int max) {
        return channel == null ? "#CLOSED#" : channel.get(max);
    }

    @Override
    public void put(Object item, boolean endsLine) {
        if (channel == null) {
            throw Errors.io("the socket to " + host + ":" + port
                    + (outcome.isDone() ? " could not be opened" : " is not open yet; wait for ACTIONSTAT"));
        }
        channel.put(item, endsLine);
    }

    @Override
    public boolean atEnd() {
        throw Errors.invalid("only a file or an export has an EOF");
    }

    @Override
    public boolean isReadable() {
        return channel != null && channel.isReadable();
    }

    @Override
    public boolean hasFailed() {
        return channel == null && outcome.isDone();
    }

    @Override
    public void close() {
        finishConnecting(Outcomes.CANCELED);
        if (channel != null) {
            channel.close();
        }
    }
}
