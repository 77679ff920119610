package dev.bcl.runtime.panel;

import java.util.List;
import java.util.Optional;

/** What a board shows on the panel. A board gives it as one of its parts; it is used only with control of the device. */
public interface PanelModel {
    /** Controls under a heading. */
    record Group(String title, List<Widget> controls) {}

    /** A table, such as the open handles or the timers. Each row has a text for each column. */
    record Table(String title, List<String> columns, List<List<String>> rows) {}

    /** The first and last index in one dimension of an array. */
    record Bounds(int first, int last) {}

    /** A variable by the name of its point without {@code var.}; an array has bounds. */
    record Variable(String name, List<Bounds> bounds) {}

    /** The controls as they are now: a pin may have changed its direction, and a tag may be new. */
    List<Group> groups();

    default List<Table> tables() {
        return List.of();
    }

    /** The numbers of its serial ports. */
    default List<Integer> serialPorts() {
        return List.of();
    }

    /** The program's variables, where they are not just its visible globals with arrays that start at 0. */
    default Optional<List<Variable>> variables() {
        return Optional.empty();
    }

    /** Runs code that may wait, at a moment when the program is not stopped before a statement. */
    default void runAside(Runnable code) {
        code.run();
    }

    /** Whether a point that has no widget is still an output of the device, as a Flexy's alarms and outbox are. */
    default boolean answers(String point) {
        return false;
    }

    /**
     * Called when a user has a console on the device, which must then keep running even if its program has nothing to
     * do.
     */
    default void keepRunning() {}
}
