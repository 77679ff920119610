package dev.bcl.hal.flexy.exports;

/**
 * What a descriptor has given.
 *
 * @param name the name of its file: that of {@code $fn}, or the usual one
 * @param content a device string
 */
public record Export(String name, String contentType, String content) {}
