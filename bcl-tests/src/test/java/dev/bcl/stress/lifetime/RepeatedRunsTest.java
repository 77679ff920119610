package dev.bcl.stress.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.engine.compile.ProgramLoader;
import dev.bcl.stress.Jvm;
import dev.bcl.stress.Scale;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles, runs and closes programs of each dialect in turn, with real sockets, tasks and state folders. */
class RepeatedRunsTest {
    private static final String[][] PROGRAMS = {
        {"barionet", """
            OPEN "TCP:127.0.0.1:PORT" AS 1
            OPEN "TCP:0.0.0.0:FREE" AS 2
            OPEN "UDP:0.0.0.0:FREE" AS 3
            ON TIMER1 GOSUB 10 : TIMER 1,1000
            n=ROUND
            5 GOTO 5
            10 RETURN
            """},
        {"flexy", """
            OPEN "tcp:127.0.0.1:PORT" FOR BINARY OUTPUT AS 1
            LOGEVENT "round"
            TSET 1,1 : ONTIMER 1,"n = n"
            n = VAL "n + ROUND"
            """},
        {"bx24", """
            Dim Stack(1 To 40) As Byte, n As Long
            Sub Other()
                n = ROUND
                Call Sleep(100.0)
            End Sub
            Sub Main()
                CallTask "Other", Stack
                Call Sleep(100.0)
            End Sub
            """},
        {"emacsys", "Variables\nu16 n\nEnd\nStart\nn=ROUND\nEnd\n"}
    };

    @TempDir
    Path folder;

    @Test
    void noThreadSocketOrClassRemains() throws IOException {
        rounds(PROGRAMS.length);
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        long descriptors = descriptors();
        long loaders = Jvm.liveObjects(ProgramLoader.class);
        long streams = Jvm.liveObjects(FileOutputStream.class);
        long bytes = Jvm.liveBytes();

        int rounds = Scale.count("rounds", 20, 10_000);
        rounds(rounds);

        await().pollInSameThread().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
            // Before any collection, which would close what was forgotten.
            assertThat(descriptors()).as("open files and sockets").isLessThanOrEqualTo(descriptors);
        });
        // The JVM holds a class for a moment longer, such as while the JIT compiles one of its methods.
        await().pollInSameThread().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            assertThat(Jvm.liveObjects(ProgramLoader.class))
                    .as("loaded programs")
                    .isLessThanOrEqualTo(loaders);
            assertThat(Jvm.liveObjects(FileOutputStream.class)).as("streams").isLessThanOrEqualTo(streams);
        });
        long growth = Jvm.liveBytes() - bytes;
        Scale.report(rounds + " rounds: the heap grew by " + growth + " bytes");
        assertThat(growth).isLessThan(1 << 20);
    }

    private void rounds(int count) throws IOException {
        for (int round = 0; round < count; round++) {
            String[] program = PROGRAMS[round % PROGRAMS.length];
            int number = 1 + round % 30_000;
            if (number % 1000 == 0) {
                Scale.report("round " + number);
            }
            try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                    Device device = Bcl.compiler()
                            .target(program[0])
                            .compile(
                                    "round.bas",
                                    program[1]
                                            .replace("PORT", "" + server.getLocalPort())
                                            .replace("FREE", "" + freePort())
                                            .replace("ROUND", "" + number))
                            .device()
                            .state(folder.resolve(program[0]))
                            .build()) {
                for (int i = 0; i < 60_000 && device.getInt("var.n") == 0; i++) {
                    device.runFor(Duration.ofMillis(1));
                }
                assertThat(device.getInt("var.n"))
                        .as(() -> device.messages().toString())
                        .isEqualTo(number);
            }
        }
    }

    /** One that is free for TCP and UDP, below those that the system hands out by itself. */
    private static int freePort() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        while (true) {
            try (ServerSocket tcp = new ServerSocket(ThreadLocalRandom.current().nextInt(10_000, 15_000), 1, loopback);
                    DatagramSocket udp = new DatagramSocket(tcp.getLocalPort(), loopback)) {
                return udp.getLocalPort();
            } catch (BindException e) {
                // The next may be free.
            }
        }
    }

    private static long descriptors() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0;
    }
}
