package dev.bcl.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.bcl.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Prints the benchmark tables. {@code --quick} makes the runs short. Other arguments pick the kernels whose names contain
 * them, and the other tables by their names.
 */
public final class Report {
    /** Barix's own figure for its interpreter, on its own hardware. */
    private static final int BARIX_TOKENS_PER_SECOND = 5_000;

    private Report() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(args));
        boolean quick = words.remove("--quick");
        Predicate<String> picked = name -> words.isEmpty() || words.stream().anyMatch(name::contains);
        System.out.printf(
                "%s %s, %d cores%n%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                Runtime.getRuntime().availableProcessors());
        List<Kernel> kernels = Kernel.all().stream()
                .filter(kernel -> picked.test(kernel.name()))
                .toList();
        if (!kernels.isEmpty()) {
            printKernels(kernels, quick);
        }
        if (picked.test("peers")) {
            Peers.print(quick);
        }
        if (picked.test("compiler")) {
            CompileCosts.print(quick);
        }
        if (picked.test("process")) {
            ProcessCosts.print(quick);
        }
        if (picked.test("devices")) {
            ManyDevices.print(quick);
        }
        if (picked.test("gateway")) {
            GatewayRates.print(quick);
        }
        if (picked.test("udp")) {
            UdpLatency.print(quick);
        }
    }

    private static void printKernels(List<Kernel> kernels, boolean quick) throws RunnerException {
        Map<String, List<Double>> times = new HashMap<>();
        // A kernel's forks lie far apart, so that one slow spell of a shared machine does not take them all.
        for (int round = 0; round < (quick ? 1 : 4); round++) {
            for (Kernel kernel : kernels) {
                for (String side : List.of("basic", "java")) {
                    times.computeIfAbsent(kernel.name() + " " + side, key -> new ArrayList<>())
                            .add(millis(kernel, side));
                }
            }
        }
        System.out.println("| Kernel | Kind | BASIC ms | Java ms | Ratio | Million tokens/s | Times 5,000/s |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|");
        double logSum = 0;
        for (Kernel kernel : kernels) {
            Program program = kernel.program().get();
            Kernel.Outcome outcome = kernel.runOnce(program);
            if (outcome.result() != kernel.twin().getAsInt()) {
                throw new IllegalStateException(kernel.name() + " and its twin give different results");
            }
            double basic = Collections.min(requireNonNull(times.get(kernel.name() + " basic")));
            double java = Collections.min(requireNonNull(times.get(kernel.name() + " java")));
            double tokensPerSecond = outcome.tokens() / basic * 1000;
            logSum += Math.log(basic / java);
            String againstDevice = program.dialect().equals("bcl")
                    ? String.format(Locale.ROOT, "%,.0f", tokensPerSecond / BARIX_TOKENS_PER_SECOND)
                    : "";
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1f | %.1f | %.2f | %,.0f | %s |%n",
                    kernel.name(),
                    kernel.kind(),
                    basic,
                    java,
                    basic / java,
                    tokensPerSecond / 1e6,
                    againstDevice);
        }
        System.out.printf(Locale.ROOT, "%nGeometric mean of the ratios: %.2f%n", Math.exp(logSum / kernels.size()));
        System.out.println("""
                A token is a keyword, name, constant, operator, bracket or comma of a statement that ran.
                The 5,000 tokens a second are the Barix manual's figure for its interpreter, on other hardware.
                """);
    }

    /** The best iteration of one fork. On a shared machine other work slows a run by half for seconds on end. */
    private static double millis(Kernel kernel, String method) throws RunnerException {
        RunResult result = new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getName() + "." + method)
                        .param("name", kernel.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        // Otherwise whatever allocates pays for the first touch of each page, all through so short a
                        // fork.
                        .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                        .warmupIterations(2)
                        .warmupTime(TimeValue.milliseconds(600))
                        .measurementIterations(20)
                        .measurementTime(TimeValue.milliseconds(30))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getMin();
    }
}
