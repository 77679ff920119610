package dev.bcl.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs five kernels in the other interpreters and compilers that Debian ships, where they are installed. */
final class Peers {
    private static final List<String> KERNELS = List.of("sieve", "crc16", "sort", "parse", "build");
    private static final List<Peer> PEERS = List.of(
            new Peer("Gambas with JIT", "gbs3", "kernels.gbs"),
            new Peer("LuaJIT", "luajit", "kernels.lua"),
            new Peer("Yabasic", "yabasic", "kernels.yab"));

    private record Peer(String title, String command, String script) {}

    private Peers() {}

    /** In a JVM of its own, does for a kernel what a peer's script does. Arguments: basic or java, the kernel, the seconds. */
    public static void main(String[] args) {
        Kernel kernel = Kernel.named(args[1]);
        Program program = kernel.program().get();
        IntSupplier work = args[0].equals("java")
                ? kernel.twin()
                : () -> kernel.runOnce(program).result();
        long end =
                System.nanoTime() + Duration.ofSeconds(Long.parseLong(args[2])).toNanos();
        long best = Long.MAX_VALUE;
        int result;
        do {
            long start = System.nanoTime();
            result = work.getAsInt();
            best = Math.min(best, System.nanoTime() - start);
        } while (System.nanoTime() < end);
        System.out.println(result + " " + best / 1e6);
    }

    static void print(boolean quick) throws IOException, InterruptedException {
        List<Peer> installed = PEERS.stream().filter(Peers::isInstalled).toList();
        System.out.println("| Kernel | Java ms | bcl |"
                + installed.stream().map(peer -> " " + peer.title + " |").collect(Collectors.joining()));
        System.out.println("|---|--:|--:|" + "--:|".repeat(installed.size()));
        for (String kernel : KERNELS) {
            double java = millis(ours("java"), kernel, quick);
            StringBuilder row = new StringBuilder(String.format(
                    Locale.ROOT, "| %s | %.1f | %.2f |", kernel, java, millis(ours("basic"), kernel, quick) / java));
            for (Peer peer : installed) {
                row.append(String.format(
                        Locale.ROOT,
                        " %.2f |",
                        millis(
                                        List.of(peer.command, "benchmarks/src/main/resources/peers/" + peer.script),
                                        kernel,
                                        quick)
                                / java));
            }
            System.out.println(row);
        }
        System.out.println(
                "\nTimes as multiples of Java's. Each is the best of as many runs as fit into a few seconds of one process.");
        PEERS.stream()
                .filter(peer -> !installed.contains(peer))
                .forEach(peer -> System.out.println(peer.command + " is not installed."));
        System.out.println();
    }

    private static boolean isInstalled(Peer peer) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, peer.command)));
    }

    private static List<String> ours(String side) {
        return List.of(ProcessCosts.JAVA, "-cp", System.getProperty("java.class.path"), Peers.class.getName(), side);
    }

    private static double millis(List<String> command, String kernel, boolean quick)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of(kernel, quick ? "1" : "3"));
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] answer = new String(process.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .split(" ", 0);
        if (process.waitFor() != 0
                || Integer.parseInt(answer[0]) != Kernel.named(kernel).twin().getAsInt()) {
            throw new IllegalStateException(words + " gives another result than the Java twin");
        }
        return Double.parseDouble(answer[1]);
    }
}
