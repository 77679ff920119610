package dev.bcl.tools.panel.session;

import dev.bcl.runtime.code.Frame;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.tools.debug.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that the page shows of a device at one moment. Times are device milliseconds.
 *
 * @param values of the points on the panel and those that the page asked for, if they exist
 * @param source the version of the source, or 0 if there is none
 */
public record View(
        Summary summary,
        double time,
        String date,
        List<PanelModel.Group> groups,
        int controlCount,
        Map<String, Object> values,
        List<Variable> variables,
        int variableCount,
        List<PanelModel.Table> tables,
        List<Port> ports,
        Journal.Page<Line> log,
        Journal.Page<Change> changes,
        Journal.Page<Traffic> traffic,
        int source,
        Optional<Debugging> debugging,
        Optional<RunError> failure) {
    /** How a program is doing. */
    public enum State {
        RUNNING,
        PAUSED,
        ENDED,
        FAILED
    }

    /** A device in the list. */
    public record Summary(String name, String program, String target, String title, String dialect, State state) {}

    /**
     * What the page has seen already, and what it wants besides the panel's controls.
     *
     * @param opened the arrays whose elements it shows
     * @param filter what a variable's name must contain
     * @param controlFilter the same for the controls of a large group
     */
    public record Query(
            long log,
            long changes,
            long traffic,
            List<String> points,
            Set<String> opened,
            String filter,
            String controlFilter) {}

    /** A variable, or an array with a size and without a value. */
    public record Variable(String point, String name, Optional<Object> value, String size, boolean element) {}

    /** A serial port; the panel is its terminal unless it is wired to something. */
    public record Port(int number, String wiredTo, boolean open) {}

    /** Where a line in the console comes from. */
    public enum Voice {
        PRINT,
        WARNING,
        ERROR,
        COMMAND,
        RESULT,
        PANEL
    }

    /** A line in the console. */
    public record Line(double time, Voice voice, String text) {}

    /** A new value of a point. */
    public record Change(double time, String point, Object value) {}

    /** Bytes on a serial line, as Latin-1. */
    public record Traffic(int port, boolean fromDevice, String bytes) {}

    /** A step of a call chain. */
    public record Call(Place place, String routine) {}

    /**
     * The state of the debugger.
     *
     * @param stops grows with each stop
     * @param waiting whether the program is stopped inside a statement, and not before one
     */
    public record Debugging(
            List<Place> breakpoints, int stops, boolean waiting, List<Call> chain, Map<String, Object> locals) {}

    /** The error that ended the program, or the latest that it has outlived. */
    public record RunError(String message, List<Call> chain) {}

    static double millis(long nanos) {
        return Math.floor(nanos / 1e3) / 1e3;
    }

    static List<Call> calls(List<Frame> chain) {
        return chain.stream()
                .limit(100)
                .map(frame -> new Call(Place.of(frame.file(), frame.line()), frame.routine()))
                .toList();
    }
}
