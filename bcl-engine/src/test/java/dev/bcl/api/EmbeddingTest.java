package dev.bcl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import dev.bcl.Bcl;
import dev.bcl.CompileException;
import dev.bcl.Device;
import dev.bcl.Diagnostic;
import dev.bcl.Plant;
import dev.bcl.Program;
import dev.bcl.RunException;
import dev.bcl.Status;
import dev.bcl.Watch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Program COUNTER = Bcl.compile("counter.bas", """
            DIM table(3)
            ON TIMER1 GOSUB 100
            TIMER 1,100
            1 GOTO 1
            100 n=n+by
            IOCTL 1,n%2
            RETURN
            """);

    private static Device.Builder device(String source) {
        return Bcl.compiler().dialect("bcl").compile("p.bas", source).device();
    }

    @Test
    void manyDevicesShareAProgramAndNothingElse() {
        assertThat(IntStream.rangeClosed(1, 16).parallel().map(by -> {
                    try (Device device = COUNTER.device().virtualClock().build()) {
                        device.set("var.by", by);
                        device.runFor(Duration.ofMillis(1050));
                        return device.getInt("var.n") / by;
                    }
                }))
                .containsOnly(10);
    }

    @Test
    void aWatchHearsEachChangeWithItsTimeUntilItIsClosed() {
        List<String> changes = new ArrayList<>();
        try (Device device = COUNTER.device().virtualClock().build()) {
            device.set("var.by", 1);
            Watch watch =
                    device.watch("io.1", change -> changes.add(change.time().toMillis() / 100 + "=" + change.value()));
            device.runFor(Duration.ofMillis(350));
            watch.close();
            device.runFor(SECOND);
            assertThat(device.time()).isEqualTo(Duration.ofMillis(1350));
        }
        assertThat(changes).containsExactly("1=1", "2=0", "3=1");
    }

    @Test
    void variablesArePoints() {
        try (Device device = device("DIM t(3)\nr$=name$+STR$(t(2))\nSYSLOG r$")
                .virtualClock()
                .build()) {
            device.set("var.name$", "é");
            device.set("var.t(2)", 7);
            assertThat(device.run()).isEqualTo(Status.ENDED);
            assertThat(device.get("var.r$")).isEqualTo("é7");
            assertThat(device.output()).containsExactly("é7");
            assertThatThrownBy(() -> device.get("var.t(4)"))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("t(4)");
        }
    }

    @Test
    void compileErrorsAndRunErrorsAreDifferentExceptions() {
        CompileException wrong = catchThrowableOfType(CompileException.class, () -> device("GOTO 5\nx=(1"));
        assertThat(wrong.diagnostics())
                .filteredOn(Diagnostic::isError)
                .map(Diagnostic::line)
                .containsExactly(1, 2);
        try (Device device = device("z=0\nx=1/z").virtualClock().build()) {
            RunException failed = catchThrowableOfType(RunException.class, device::run);
            assertThat(List.of(failed.file(), failed.line(), failed.errorNumber()))
                    .containsExactly("p.bas", 2, 8);
            assertThat(device.status()).isEqualTo(Status.FAILED);
        }
    }

    @Test
    void onlyLikeArmsOfAnIfCountAsTheirMean() {
        String alike = "IF c THEN x=1 ELSE x=1+c+c";
        String unlike = "IF c THEN x=1 ELSE x=1" + "+c".repeat(20);
        assertThat(tokensOf("c=0\n" + alike)).isEqualTo(tokensOf("c=1\n" + alike));
        assertThat(tokensOf("c=0\n" + unlike) - tokensOf("c=1\n" + unlike)).isBetween(39L, 41L);
    }

    private static long tokensOf(String source) {
        try (Device device = device(source).build()) {
            device.run();
            return device.tokens();
        }
    }

    @Test
    void noHandlerCatchesTheEndOfTheBudget() {
        try (Device device = device("ON ERROR GOSUB 9\n1 n=n+1\nGOTO 1\n9 caught=1\nRETURN")
                .budget(10_000)
                .build()) {
            assertThat(device.run()).isEqualTo(Status.OUT_OF_BUDGET);
            assertThat(device.tokens()).isBetween(10_000L, 10_020L);
            assertThat(device.getInt("var.caught")).isZero();
        }
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(
            strings = {
                "1 n=n+1 GOTO 1",
                "1 GOTO 1",
                "DELAY 2000000000",
                "FOR i=1 TO 2000000000 FOR j=1 TO 2000000000 n=n*3+j NEXT j NEXT i"
            })
    void anotherThreadStopsAnyProgram(String code) throws Exception {
        try (Device device = device("SYSLOG \"up\"\n" + code).simulatedNetwork().build()) {
            CompletableFuture<Status> run = CompletableFuture.supplyAsync(device::run);
            await().atMost(Duration.ofSeconds(50))
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> !device.output().isEmpty());
            device.stop();
            assertThat(run.get()).isEqualTo(Status.STOPPED);
        }
    }

    @Test
    @Timeout(60)
    void aWaitingLoopOnTheRealClockSeesAPointThatTheHostSets() throws Exception {
        try (Device device = device("1 IF IOSTATE(201)=0 THEN GOTO 1\nIOCTL 1,1")
                .simulatedNetwork()
                .build()) {
            assertThat(device.runFor(Duration.ofMillis(30))).isEqualTo(Status.RUNNING);
            CompletableFuture<Status> run = CompletableFuture.supplyAsync(device::run);
            device.set("io.201", true);
            assertThat(run.get()).isEqualTo(Status.ENDED);
        }
    }

    @Test
    void aPacedProgramIsNoFasterThanItsDevice() {
        try (Device device = device("1 n=n+1 GOTO 1").simulatedNetwork().paced().build()) {
            long start = System.nanoTime();
            device.runFor(Duration.ofMillis(100));
            assertThat(device.tokens()).isLessThan((System.nanoTime() - start) / 200_000 + 100);
        }
    }

    @Test
    void aPlantRunsItsDevicesOnOneClockAndNetwork() {
        try (Plant plant = new Plant()) {
            Device server = plant.add(
                    "server",
                    device("OPEN \"TCP:0.0.0.0:80\" AS 1\n1 READ 1,a$\nIF a$=\"\" THEN GOTO 1\nSYSLOG a$")
                            .virtualClock());
            Device client = plant.add(
                    "client",
                    device("DELAY 100\nOPEN \"TCP:192.168.0.2:80\" AS 1\nWRITE 1,\"hi\"\n1 GOTO 1")
                            .virtualClock());
            plant.runFor(SECOND);
            assertThat(server.output()).containsExactly("hi");
            assertThat(client.time()).isEqualTo(SECOND);
        }
    }

    @Test
    void anOptionThatWouldDoNothingIsRefused() {
        Program program = Bcl.compile("a.bas", "END");
        for (String name : List.of("lenient", "open", "watch", "debug", "verbose")) {
            assertThatThrownBy(() -> program.device().option(name, "true"))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("--" + name);
        }
        assertThatThrownBy(program.device().virtualClock().option("serve", "panel=8080")::build)
                .hasMessageContaining("an embedded device has no panel");
    }

    @Test
    void aListenerHearsRunTimeWarnings() {
        List<String> heard = new ArrayList<>();
        try (Device device = Bcl.compile("a.bas", "DIM s$(3)\nt$=\"too long\"\ns$=t$\n")
                .device()
                .virtualClock()
                .onMessage(heard::add)
                .build()) {
            device.run();
            assertThat(heard)
                    .isEqualTo(device.messages())
                    .singleElement()
                    .asString()
                    .startsWith("a.bas:3: warning");
        }
    }
}
