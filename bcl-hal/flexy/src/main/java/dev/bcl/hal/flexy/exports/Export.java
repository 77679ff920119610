package dev.bcl.hal.flexy.exports;

/**
 * What a descriptor has given.
 *
 * @param name the name of its file: that of {@code $fn}, or the default one
 * @param content a device string
 */
public record Export(String name, String contentType, String content) {}
