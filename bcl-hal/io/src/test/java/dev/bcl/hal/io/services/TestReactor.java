package dev.bcl.hal.io.services;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** A server's context for tests: a simulated network, and a reactor whose clock the test moves. */
public final class TestReactor implements Reactor {
    private static final int PORT = 1000;

    private record Timer(long due, Runnable work) {}

    public final List<String> reports = new ArrayList<>();
    private final SimNetwork network = new SimNetwork();
    private final Network server = network.attach();
    private final Network clients = network.attach("192.168.0.77");
    private final Queue<Runnable> queue = new ArrayDeque<>();
    private final Queue<Timer> timers = new PriorityQueue<>(Comparator.comparingLong(Timer::due));
    private long now;

    public ServerContext context(Access access) {
        return new ServerContext(new ServicePort("test", PORT), server, this, access);
    }

    public Connection connect() {
        Connection connection = clients.connect(new Endpoint(server.identity().address(), PORT), () -> {});
        settle();
        return connection;
    }

    /** Sends as much as the server takes, and gives all that has come back. */
    public String ask(Connection connection, String request) {
        byte[] bytes = request.getBytes(ISO_8859_1);
        for (int sent = 0, count = 1; count > 0; sent += count) {
            count = connection.write(bytes, sent, bytes.length - sent);
            settle();
        }
        StringBuilder reply = new StringBuilder();
        while (connection.available() > 0) {
            byte[] part = new byte[connection.available()];
            reply.append(new String(part, 0, connection.read(part, 0, part.length), ISO_8859_1));
            settle();
        }
        return reply.toString();
    }

    public String ask(String request) {
        return ask(connect(), request);
    }

    public void pass(int seconds) {
        long end = now + seconds * SECOND;
        while (!timers.isEmpty() && timers.peek().due <= end) {
            now = timers.peek().due;
            timers.remove().work.run();
            settle();
        }
        now = end;
    }

    public void settle() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    @Override
    public void post(Runnable work) {
        queue.add(work);
    }

    @Override
    public void after(long nanos, Runnable work) {
        timers.add(new Timer(now + nanos, work));
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void report(String message) {
        reports.add(message);
    }
}
