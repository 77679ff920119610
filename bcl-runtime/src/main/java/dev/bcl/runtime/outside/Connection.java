package dev.bcl.runtime.outside;

/** A TCP connection. */
public interface Connection extends ByteStream {
    Endpoint remote();
}
