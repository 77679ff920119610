package dev.bcl.engine.vcd;

import dev.bcl.runtime.points.Values;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One file, for any number of devices. Its head must declare every signal, so the changes wait in a second file until
 * the last device has left.
 */
final class VcdFile {
    /** Devices tell their changes a little out of step, so this many are kept back and sorted. */
    private static final int WINDOW = 20_000;

    private static final int MAX_TEXT_LENGTH = 1000;

    private record Change(long micros, long order, int signal, String value) {}

    private final Path file;
    private final Path spoolFile;
    private final DataOutputStream spool;
    private final List<VcdSignal> signals = new ArrayList<>();
    private final Queue<Change> recent =
            new PriorityQueue<>(Comparator.comparingLong(Change::micros).thenComparingLong(Change::order));
    private @Nullable IOException failure;
    private long count;
    private long end;
    private int devices;

    VcdFile(Path file) throws IOException {
        this.file = file;
        // A path that cannot be written is reported before the run, and an earlier dump stays until this one is whole.
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                .close();
        spoolFile = Files.createTempFile("bcl", ".changes");
        spool = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(spoolFile)));
    }

    synchronized void join() {
        devices++;
    }

    synchronized VcdSignal declare(String device, String point) {
        signals.add(new VcdSignal(device, point, signals.size()));
        return signals.get(signals.size() - 1);
    }

    synchronized void add(VcdSignal signal, Object value, long nanos) {
        signal.widenFor(value);
        String text = Values.show(value);
        recent.add(new Change(
                nanos / 1000, count++, signal.number, text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH))));
        spill(WINDOW);
    }

    private void spill(int kept) {
        while (recent.size() > kept) {
            Change change = recent.remove();
            try {
                spool.writeLong(change.micros);
                spool.writeInt(change.signal);
                spool.writeUTF(change.value);
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    /** A device has stopped at a time. */
    synchronized void leave(long nanos) throws IOException {
        end = Math.max(end, nanos / 1000);
        if (--devices > 0) {
            return;
        }
        try {
            spill(0);
            spool.close();
            if (failure != null) {
                throw failure;
            }
            try (Writer out = Files.newBufferedWriter(file)) {
                writeHead(out);
                writeChanges(out);
            }
        } finally {
            Files.deleteIfExists(spoolFile);
        }
    }

    private void writeHead(Writer out) throws IOException {
        out.write("$version bcl $end\n$timescale 1 us $end\n");
        Map<String, List<VcdSignal>> byDevice = signals.stream()
                .collect(Collectors.groupingBy(signal -> signal.device, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<VcdSignal>> device : byDevice.entrySet()) {
            out.write("$scope module " + device.getKey().replaceAll("\\W", "_") + " $end\n");
            for (VcdSignal signal : device.getValue()) {
                out.write(signal.declaration() + "\n");
            }
            out.write("$upscope $end\n");
        }
        out.write("$enddefinitions $end\n#0\n");
    }

    private void writeChanges(Writer out) throws IOException {
        long time = 0;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(spoolFile)))) {
            for (long i = 0; i < count; i++) {
                long micros = in.readLong();
                if (micros > time) {
                    time = micros;
                    out.write("#" + time + "\n");
                }
                out.write(signals.get(in.readInt()).change(in.readUTF()) + "\n");
            }
        }
        if (end > time) {
            out.write("#" + end + "\n");
        }
    }
}
