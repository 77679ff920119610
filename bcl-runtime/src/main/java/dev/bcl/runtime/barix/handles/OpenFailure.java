package dev.bcl.runtime.barix.handles;

/** An OPEN that leaves its handle closed while the program goes on. The message tells the user why. */
public final class OpenFailure extends Exception {
    public OpenFailure(String reason) {
        super(reason, null, false, false);
    }
}
