package dev.bcl.runtime.barix.handles;

import java.util.List;

/** A kind of stream that OPEN can name. */
public interface Medium {
    /** The words before the colon that it answers to, in upper case. */
    List<String> schemes();

    /**
     * Opens a stream. A mistake in the program is a {@code Fault}.
     *
     * @param argument what follows the colon
     * @throws OpenFailure if the program is right to ask, but the stream cannot be had
     */
    Stream open(String scheme, String argument, int handle) throws OpenFailure;
}
