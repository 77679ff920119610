package dev.bcl.flexy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link FlexyBench}, and closes it and the test's servers. */
abstract class WithFlexyBench {
    @TempDir
    Path folder;

    FlexyBench bench;
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    @BeforeEach
    void setUp() throws IOException {
        bench = new FlexyBench(folder);
    }

    <T extends AutoCloseable> T closing(T server) {
        open.push(server);
        return server;
    }

    /** A port that takes connections and never says a word. */
    int silentPort() throws IOException {
        return closing(new ServerSocket(0, 50, InetAddress.getLoopbackAddress()))
                .getLocalPort();
    }

    @AfterEach
    void tearDown() throws Exception {
        bench.close();
        for (AutoCloseable server : open) {
            server.close();
        }
    }
}
