package dev.bcl.tools.debug;

import dev.bcl.engine.device.Application;
import dev.bcl.runtime.code.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What only the compiler can do for a running program. A packaged jar has none. It is thread-safe. */
public interface LiveCompiler {
    /** A source file, with the lines at which the program can stop. */
    record Listing(String name, List<String> lines, List<Integer> stops) {}

    /** An error or warning of the compiler. */
    record Problem(Place place, int column, boolean error, String message) {}

    /**
     * The source as it was last compiled.
     *
     * @param version grows with every change
     * @param files the main one first
     */
    record Source(int version, List<Listing> files, List<Problem> problems) {}

    /** Why a scenario does not pass, and the line of the step that fails; 0 if none has run. */
    record ReplayFailure(int line, String message) {}

    /** Hears of each compilation after a source file was saved. */
    interface Listener {
        /** The application is missing if the source has errors. */
        void rebuilt(Optional<Application> application);
    }

    Path program();

    /** Whether its builds have probes. */
    boolean debugs();

    Source source();

    /** Starts to watch the source files. */
    void watch(Listener listener);

    /** The watching ends with its last listener. */
    void unwatch(Listener listener);

    /**
     * Compiles a statement, or an expression with or without a question mark before it.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    ReplInput compile(String line, Instance running, Optional<Place> stop);

    /** Runs the text of a scenario. */
    Optional<ReplayFailure> replay(String scenario);
}
