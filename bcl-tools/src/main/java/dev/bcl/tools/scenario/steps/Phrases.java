package dev.bcl.tools.scenario.steps;

import dev.bcl.hal.io.options.Durations;

/** Words that the messages of steps share. */
final class Phrases {
    private Phrases() {}

    static String within(long span) {
        return span == 0 ? "" : " within " + Durations.show(span);
    }
}
