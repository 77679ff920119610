package dev.bcl.runtime.points;

/** Where a board announces that a point has a new value. */
public interface Changes {
    /** Whether anyone listens. A board can skip the announcement if not. */
    boolean wanted();

    void announce(String point, Object value);
}
