package dev.bcl.hal.io.snmp;

import java.time.Duration;
import java.util.List;

/**
 * A trap of SNMP version 1.
 *
 * @param enterprise the sender's OID
 * @param generic 0 to 5 for the standard traps, or {@link #ENTERPRISE_SPECIFIC}
 */
public record Trap(
        String community, String enterprise, int generic, int specific, Duration upTime, List<Binding> bindings) {
    public static final int ENTERPRISE_SPECIFIC = 6;
}
