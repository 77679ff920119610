package dev.bcl.stress;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/** Starts other JVMs, and looks into this one. */
public final class Jvm {
    /** The option that leaves out the optimizing compiler, which pays only in a long run. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private Jvm() {}

    /** The command for a main class of the tests. The JVM leaves its scratch files in a folder. */
    public static List<String> command(Path scratch, String mainClass, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                QUICK_START,
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                mainClass));
        command.addAll(List.of(arguments));
        return command;
    }

    /** The bytes of all objects that a full collection leaves. */
    public static long liveBytes() {
        return column("Total", 2);
    }

    /** How many objects of a class a full collection leaves. */
    public static long liveObjects(Class<?> type) {
        return column(" " + type.getName(), 1);
    }

    private static long column(String row, int column) {
        try {
            String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {null},
                            new String[] {String[].class.getName()});
            return histogram
                    .lines()
                    .filter(line -> line.startsWith(row) || (line + " ").contains(row + " "))
                    .mapToLong(line -> Long.parseLong(line.strip().split(" +", 0)[column]))
                    .sum();
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }
}
