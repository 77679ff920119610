package dev.bcl.hal.flexy.config;

/** A tag list or configuration that cannot be read. The message names the place and the cause. */
public final class ConfigException extends IllegalArgumentException {
    ConfigException(String message) {
        super(message);
    }
}
