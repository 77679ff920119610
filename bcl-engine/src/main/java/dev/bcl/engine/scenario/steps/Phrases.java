package dev.bcl.engine.scenario.steps;

import dev.bcl.engine.options.Durations;

/** Words that the messages of steps share. */
final class Phrases {
    private Phrases() {}

    static String within(long span) {
        return span == 0 ? "" : " within " + Durations.show(span);
    }
}
