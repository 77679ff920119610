package dev.bcl.frontend.bcl.tok;

/** Bytes that cannot be turned into source. The message gives the cause, not the file's name. */
public final class TokException extends RuntimeException {
    TokException(String message) {
        super(message);
    }

    static TokException damaged(String what) {
        return new TokException("the TOK file is damaged: " + what);
    }
}
