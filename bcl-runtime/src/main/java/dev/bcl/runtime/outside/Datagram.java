package dev.bcl.runtime.outside;

/** A received UDP packet. */
@SuppressWarnings("ArrayRecordComponent") // Handed from one owner to the next, and never compared.
public record Datagram(Endpoint sender, byte[] data) {}
