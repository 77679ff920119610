package dev.bcl.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Plant;
import dev.bcl.Program;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs 1,000 Barionets with a 100 ms timer each in a JVM with a 512 MB heap, and then as many plain Java threads that
 * wake as often, which show what the machine itself can do.
 */
final class ManyDevices {
    private static final int DEVICES = 1000;
    private static final long PERIOD = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WARM_UP_SECONDS = 3;

    /** The second relay marks the moment from which the timer counts. */
    private static final String SOURCE = """
            ON TIMER1 GOSUB 100
            IOCTL 2,1
            TIMER 1,100
            1 GOTO 1
            100 ticks=ticks+1
            IOCTL 1,AND(ticks,1)
            RETURN
            """;

    /** The ticks of one timer. One that is missed counts as late until the next that comes. */
    private static final class Ticks {
        final long[] lateness;
        long origin;
        int due = 1;
        int count;

        Ticks(int seconds) {
            lateness = new long[seconds * 10];
        }

        void tick(long time) {
            do {
                if (due > WARM_UP_SECONDS * 10 && count < lateness.length) {
                    lateness[count++] = Math.max(0, time - origin - due * PERIOD);
                }
                due++;
            } while (origin + due * PERIOD <= time);
        }
    }

    private final int seconds;
    private final List<Ticks> timers = new ArrayList<>();
    private final long heapBefore;
    private final long residentBefore;

    private ManyDevices(int seconds) throws IOException {
        this.seconds = seconds;
        for (int i = 0; i < DEVICES; i++) {
            timers.add(new Ticks(seconds));
        }
        heapBefore = heap();
        residentBefore = resident();
    }

    /** Prints the table. Each row has a JVM of its own, with the collector that {@code ./bcl} picks. */
    static void print(boolean quick) throws IOException, InterruptedException {
        System.out.println("\n| 1,000 timers of 100 ms | Ticks | CPU, % of a core | Heap each, KB | Resident each, KB"
                + " | Late: median, ms | 99% | Worst |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String kind : List.of("devices", "threads")) {
            Process run = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ManyDevices.class.getName(),
                            kind,
                            quick ? "5" : "30")
                    .inheritIO()
                    .start();
            if (run.waitFor() != 0) {
                throw new IllegalStateException("the run of 1,000 " + kind + " failed");
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int seconds = Integer.parseInt(args[1]);
        Duration span = Duration.ofSeconds(WARM_UP_SECONDS + seconds + 3L);
        if (args[0].equals("threads")) {
            ManyDevices run = new ManyDevices(seconds);
            run.measure("Java threads", () -> run.runThreads(span));
            return;
        }
        Program program = Bcl.compiler().target("barionet").compile("timer.bas", SOURCE);
        ManyDevices run = new ManyDevices(seconds);
        try (Plant plant = new Plant()) {
            for (int i = 0; i < DEVICES; i++) {
                Ticks ticks = run.timers.get(i);
                Device device = plant.add("device-" + i, program.device());
                device.watch("io.2", change -> ticks.origin = change.time().toNanos());
                device.watch("io.1", change -> ticks.tick(change.time().toNanos()));
            }
            run.measure("Barionets", () -> plant.runFor(span));
        }
    }

    private void runThreads(Duration span) {
        List<Thread> threads = new ArrayList<>();
        for (Ticks ticks : timers) {
            Thread thread = new Thread(() -> {
                ticks.origin = System.nanoTime();
                while (ticks.due * PERIOD < span.toNanos()) {
                    long wait = ticks.origin + ticks.due * PERIOD - System.nanoTime();
                    if (wait > 0) {
                        LockSupport.parkNanos(wait);
                    } else {
                        ticks.tick(System.nanoTime());
                    }
                }
            });
            thread.start();
            threads.add(thread);
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void measure(String title, Runnable timersRun) throws IOException, InterruptedException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        Thread runner = new Thread(timersRun);
        runner.start();
        TimeUnit.SECONDS.sleep(WARM_UP_SECONDS + 1L);
        long cpu = system.getProcessCpuTime();
        long start = System.nanoTime();
        TimeUnit.SECONDS.sleep(seconds);
        double share = (double) (system.getProcessCpuTime() - cpu) / (System.nanoTime() - start);
        long resident = resident() - residentBefore;
        runner.join();
        long heap = heap() - heapBefore;
        long[] late = timers.stream()
                .flatMapToLong(ticks -> Arrays.stream(ticks.lateness, 0, ticks.count))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d of %,d | %.0f | %.0f | %s | %.2f | %.2f | %.1f |%n",
                title,
                late.length,
                DEVICES * seconds * 10,
                share * 100,
                Math.max(0, heap) / 1024.0 / DEVICES,
                residentBefore == 0 ? "unknown" : Long.toString(resident / 1024 / DEVICES),
                late[late.length / 2] / 1e6,
                late[late.length * 99 / 100] / 1e6,
                late[late.length - 1] / 1e6);
    }

    private static long heap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** With the threads' stacks and the garbage. Only Linux tells it. */
    private static long resident() throws IOException {
        Path status = Path.of("/proc/self/status");
        return Files.exists(status)
                ? Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmRSS:"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024)
                        .sum()
                : 0;
    }
}
