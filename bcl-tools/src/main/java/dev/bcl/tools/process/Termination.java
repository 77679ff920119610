package dev.bcl.tools.process;

import dev.bcl.engine.run.Terminal;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns SIGTERM, SIGHUP and Ctrl-C into an orderly end of a run.
 *
 * <p>A shutdown hook alone cannot: it runs beside the serial library's, which closes the ports that the safe values
 * must still go through, and it leaves an exit code that service managers take for a failure. So the signals are
 * handled, and the hook is for every other way to end the JVM.
 */
final class Termination implements AutoCloseable {
    private static final int SECONDS_TO_STOP = 8;

    /** As shells expect, so that Ctrl-C also ends a script. */
    private static final int INTERRUPTED = 130;

    private final Terminal terminal;
    private final CountDownLatch done = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stopAndWait, "bcl-stop");
    private final SignalHandlers signals;
    private @Nullable Runnable stop;
    private boolean asked;
    private volatile boolean interrupted;

    Termination(Terminal terminal) {
        this.terminal = terminal;
        Runtime.getRuntime().addShutdownHook(hook);
        signals = new SignalHandlers(this::signalled);
    }

    /** Sets the action that ends the run. It runs at once if a signal has come already. */
    synchronized void onSignal(Runnable action) {
        stop = action;
        if (asked) {
            action.run();
        }
    }

    /** The exit code of the process, given that of its run. */
    int exit(int code) {
        return interrupted && code == Exit.OK ? INTERRUPTED : code;
    }

    private void signalled(String name) {
        interrupted = name.equals("SIGINT");
        if (!stopAndWait()) {
            // The run may be stuck writing to the terminal, so another thread writes the notice.
            Thread notice = new Thread(() ->
                    terminal.report("bcl: a device has not stopped within " + SECONDS_TO_STOP + " s; ending anyway"));
            notice.start();
            try {
                notice.join(500);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(Exit.FAILED);
        }
    }

    /** Says whether the run has ended in time. */
    private boolean stopAndWait() {
        synchronized (this) {
            asked = true;
            if (stop != null) {
                stop.run();
            }
        }
        try {
            return done.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    /** Must be called after everything else in the run is closed. */
    @Override
    public void close() {
        done.countDown();
        signals.close();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The process is ending already, and the hook has been waiting for this run.
        }
    }
}
