package dev.bcl.stress.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Status;
import dev.bcl.stress.Scale;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that never end, on the real clock. Each that can prints a line as it gets there. */
class StopTest {
    /** Cheap work, after which the machine allows the longest time between safepoints. */
    private static final String BCL_RUN_UP =
            "FOR i=1 TO " + (Scale.LONG ? 30_000 : 3_000) + "\nFOR j=1 TO 3000\nk=k+j\nNEXT j\nNEXT i\nSYSLOG \"in\"\n";

    private static final String EWON_RUN_UP =
            "FOR i% = 1 TO " + (Scale.LONG ? 90_000_000 : 9_000_000) + " : k% = k% + i% : NEXT i%\nPRINT 'in'\n";

    @TempDir
    Path state;

    /** {@code PORT} in the source is that of a server on loopback that never reads or writes. */
    record Case(String target, String what, String source) {
        @Override
        public String toString() {
            return target + ", " + what;
        }
    }

    static List<Case> cases() {
        return List.of(
                new Case("barionet", "loop", BCL_RUN_UP + "10 k=k+1 : GOTO 10"),
                new Case(
                        "barionet",
                        "loop in a handler",
                        "ON TIMER1 GOSUB 10 : TIMER 1,1\n5 GOTO 5\n10 SYSLOG \"in\"\n20 k=k+1 : GOTO 20"),
                new Case(
                        "barionet",
                        "handled errors",
                        "ON ERROR GOSUB 20\n" + BCL_RUN_UP + "10 k=k/z : GOTO 10\n20 RETURN"),
                new Case("barionet", "delay", "SYSLOG \"in\"\n10 DELAY 60000 : GOTO 10"),
                new Case(
                        "barionet",
                        "long strings",
                        "DIM s$(30000),t$(30000)\nFOR i=1 TO 29000\ns$=s$+\"a\"\nNEXT i\n" + BCL_RUN_UP
                                + "10 t$=UCASE$(s$) : k=k+1 : GOTO 10"),
                new Case(
                        "barionet",
                        "long numbers",
                        "DIM s$(30000)\nFOR i=1 TO 29000\ns$=s$+\"1\"\nNEXT i\n" + BCL_RUN_UP
                                + "10 k=k+1+VAL(s$)+VAL(MID$(s$,2)) : GOTO 10"),
                new Case("barionet", "long searches", "DIM a(16000)\n" + BCL_RUN_UP + "10 k=k+2+FIND(1,a) : GOTO 10"),
                new Case(
                        "barionet",
                        "writes to SETUP",
                        "DIM s$\n" + BCL_RUN_UP
                                + "10 k=k+1 : s$=STR$(k)\nOPEN \"STP:512\" AS 0 : WRITE 0,s$,9 : CLOSE 0 : GOTO 10"),
                new Case(
                        "barionet",
                        "blocked write",
                        "DIM s$(30000)\nOPEN \"TCP:127.0.0.1:PORT\" AS 1\nSYSLOG \"in\"\n10 WRITE 1,s$,29000 : GOTO 10"),
                new Case(
                        "barionet",
                        "blocked read",
                        "DIM s$\nOPEN \"TCP:127.0.0.1:PORT\" AS 1\nSYSLOG \"in\"\n10 READ 1,s$,60000 : GOTO 10"),
                new Case(
                        "barionet",
                        "serial port",
                        "DIM s$\nOPEN \"COM:300,N,8,1,NON:1\" AS 1\nSYSLOG \"in\"\n10 WRITE 1,s$,250 : READ 1,s$,60000 : GOTO 10"),
                new Case("flexy", "loop", EWON_RUN_UP + "more: k% = k% + 1 : GOTO more"),
                new Case(
                        "flexy",
                        "resumed errors",
                        "SETSYS PRG,'RESUMENEXT',9\n" + EWON_RUN_UP + "more: k% = k% + 1 : x$ = CHR$ 999 : GOTO more"),
                new Case(
                        "flexy",
                        "code in strings",
                        EWON_RUN_UP + "k% = 0\nmore: k% = k% + 1 : x = VAL ('v' + STR$ k% + '%+1') : GOTO more"),
                new Case(
                        "flexy",
                        "long strings",
                        "s$(8000000) = 'x'\n" + EWON_RUN_UP
                                + "more: t$ = s$ + STR$ k% : k% = k% + INSTR 1,t$,'x' : GOTO more"),
                new Case(
                        "flexy",
                        "one long search",
                        "s$(2000000) = 'x' : t$(1000000) = 'y'\nPRINT 'in'\nmore: k% = k% + 1 + INSTR 1,s$,t$ : GOTO more"),
                new Case("flexy", "large arrays", EWON_RUN_UP + "more: DIM a(4000000) : k% = k% + 1 : GOTO more"),
                new Case(
                        "flexy",
                        "writes to the history",
                        "LOGEVENT 'x'\n" + EWON_RUN_UP + "more: LOGEVENT 'x' : GOTO more"),
                new Case(
                        "flexy",
                        "blocked write",
                        "s$(60000) = 'x'\nOPEN 'tcp:127.0.0.1:PORT,9' FOR BINARY OUTPUT AS 1\ndial: IF GETSYS PRG,'ACTIONSTAT' = -1 THEN GOTO dial\nPRINT 'in'\nmore: PUT 1,s$ : GOTO more"),
                new Case(
                        "flexy",
                        "unanswered request",
                        "REQUESTHTTPX 'http://127.0.0.1:PORT/','GET'\nPRINT 'in'\nmore: GOTO more"),
                new Case(
                        "bx24",
                        "locked loop",
                        "Dim K As Long\nSub Main()\nCall LockTask\nDebug.Print \"in\"\nDo\nK = K Xor 1\nLoop\nEnd Sub"),
                new Case("bx24", "blocked tasks", """
                        Dim Stack(1 To 40) As Byte, Q(1 To 14) As Byte, B As Byte
                        Sub Reader()
                            Debug.Print "in"
                            Call GetQueue(Q, B, 1)
                        End Sub
                        Sub Main()
                            Call OpenQueue(Q, 14)
                            CallTask "Reader", Stack
                            Call Sleep(100.0)
                        End Sub
                        """),
                new Case(
                        "emacsys",
                        "endless scan",
                        "Variables\nu16 a\nEnd\nStart\n" + "for 250\n".repeat(5) + "a=a*3\na=a+1\n"
                                + "endfor\n".repeat(5) + "End\n"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theHostStopsIt(Case endless) throws Exception {

        try (ServerSocket deaf = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Device device = Bcl.compiler()
                        .target(endless.target)
                        .compile("endless.bas", endless.source.replace("PORT", "" + deaf.getLocalPort()))
                        .device()
                        .state(state)
                        .build()) {

            FutureTask<Status> run = new FutureTask<>(device::run);
            new Thread(run).start();
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> endless.target.equals("emacsys")
                            ? device.tokens() > 1000
                            : !device.output().isEmpty());
            // Time for buffers to fill up. Any moment must do for a stop.
            Thread.sleep(Scale.LONG ? 300 : 0);
            long start = System.nanoTime();
            device.stop();
            assertThat(run.get()).as(() -> device.messages().toString()).isEqualTo(Status.STOPPED);
            Scale.timed(endless.toString(), start, Duration.ofMillis(100));
        }
    }
}
