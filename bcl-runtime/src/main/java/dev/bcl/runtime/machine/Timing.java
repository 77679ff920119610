package dev.bcl.runtime.machine;

import java.time.Instant;
import java.time.ZoneId;

/**
 * How a device's time passes.
 *
 * @param virtual whether time is counted in tokens and jumps over waits, instead of following the host's clock
 * @param paced whether the real clock holds the program to the device's speed
 * @param liveOutside whether real sockets or ports are attached, which can act at any moment
 * @param nanosPerToken 0 if statements take no time
 * @param start the date and time at device time 0
 */
public record Timing(
        boolean virtual, boolean paced, boolean liveOutside, long nanosPerToken, Instant start, ZoneId zone) {}
