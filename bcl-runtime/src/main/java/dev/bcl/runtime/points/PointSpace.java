package dev.bcl.runtime.points;

/** The points whose names share a prefix. */
public interface PointSpace {
    /** The prefix without its dot, such as {@code io}. */
    String prefix();

    /** Whether this space resolves a name. If not, the name goes to the next space with the same prefix. */
    default boolean claims(String name) {
        return true;
    }

    /**
     * The point for what follows the dot.
     *
     * @throws PointException if there is none; it says which there are, or the nearest
     */
    Point find(String name);
}
