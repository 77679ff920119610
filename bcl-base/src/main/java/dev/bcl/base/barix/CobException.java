package dev.bcl.base.barix;

/** Bytes that are not a sound COB, or files that a COB cannot hold. The message gives the cause, not the archive's name. */
public final class CobException extends IllegalArgumentException {
    CobException(String message) {
        super(message);
    }
}
