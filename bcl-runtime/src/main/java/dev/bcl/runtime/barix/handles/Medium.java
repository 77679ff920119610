package dev.bcl.runtime.barix.handles;

import java.util.List;

/** A kind of stream that OPEN can name. */
public interface Medium {
    /** The schemes that it opens, in upper case: {@code TCP} for a name that starts with {@code TCP:}. */
    List<String> schemes();

    /**
     * Opens a stream. An error in the program is a {@code Fault}.
     *
     * @param argument what follows the colon
     * @throws OpenFailure if the request is valid, but the stream is not available
     */
    Stream open(String scheme, String argument, int handle) throws OpenFailure;
}
