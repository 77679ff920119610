package dev.bcl.stress.state;

import java.nio.file.Path;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;

/** The process that is killed: a device for each kind of state, all writing at once. */
public final class Writers {
    private Writers() {}

    /** Takes the folder of initial files, and that of the states. Prints lines such as {@code SETUP 17}. */
    public static void main(String[] arguments) throws Exception {
        Phaser start = new Phaser(Kind.values().length);
        for (Kind kind : Kind.values()) {
            AtomicBoolean started = new AtomicBoolean();
            Thread thread = new Thread(() -> kind.count(Path.of(arguments[0]), Path.of(arguments[1]), 0, line -> {
                // One write, so that the kill cannot cut a line.
                System.out.print(kind + " " + line + "\n");
                if (!started.getAndSet(true)) {
                    start.arriveAndAwaitAdvance();
                }
            }));
            thread.setUncaughtExceptionHandler((failed, e) -> {
                System.out.print(kind + " " + e + "\n");
                Runtime.getRuntime().halt(1);
            });
            thread.start();
        }
        // Should the test itself die, this must not write on.
        System.in.readAllBytes();
        Runtime.getRuntime().halt(1);
    }
}
