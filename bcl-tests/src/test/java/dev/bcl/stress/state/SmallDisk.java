package dev.bcl.stress.state;

import dev.bcl.RunException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The process that has a small disk of its own. It fills that up, and makes it read-only. */
public final class SmallDisk {
    private final Path files;
    private final Path disk;

    private SmallDisk(Path files, Path disk) {
        this.files = files;
        this.disk = disk;
    }

    /** Takes the folder of initial files, and an empty one. Prints lines of {@code KIND|phase|counts|error}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        SmallDisk small = new SmallDisk(Path.of(arguments[0]), Path.of(arguments[1]));
        small.mount("size=2m");
        small.count("roomy", 3);
        Path ballast = small.disk.resolve("ballast");
        try (OutputStream out = Files.newOutputStream(ballast)) {
            out.write(new byte[2 << 20]);
        } catch (IOException full) {
            small.count("full", 100);
        }
        Files.delete(ballast);
        small.count("freed", 1);
        small.mount("remount,ro");
        small.count("read-only", 100);
        small.mount("remount,rw");
        small.count("writable", 2);
    }

    private void mount(String options) throws IOException, InterruptedException {
        Process mount = new ProcessBuilder("mount", "-t", "tmpfs", "-o", options, "tmpfs", disk.toString())
                .inheritIO()
                .start();
        if (mount.waitFor() != 0) {
            throw new IOException("cannot mount with " + options);
        }
    }

    private void count(String phase, int lines) {
        for (Kind kind : Kind.values()) {
            List<String> printed = new ArrayList<>();
            String error = "";
            try {
                kind.count(files, disk, lines, printed::add);
            } catch (RunException | IllegalStateException e) {
                error = String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " ");
            }
            System.out.println(kind + "|" + phase + "|" + String.join(" ", printed) + "|" + error);
        }
    }
}
