package dev.bcl.hal.io.snmp;

import java.time.Duration;

/**
 * An object with its value.
 *
 * @param oid in dotted form
 * @param value an {@code Integer}, a Latin-1 {@code String}, a {@code Duration} for time ticks, or an {@link Identifier}
 */
public record Binding(String oid, Object value) {
    /** A value that is itself an OID. */
    public record Identifier(String oid) {
        @Override
        public String toString() {
            return oid;
        }
    }

    @Override
    public String toString() {
        return oid + "=" + (value instanceof Duration time ? (Object) (time.toMillis() / 10) : value);
    }
}
