package dev.bcl.tools.scenario.steps;

import dev.bcl.engine.device.Controller;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.tools.debug.Hooks;
import dev.bcl.tools.debug.Place;
import dev.bcl.tools.scenario.testbed.Step;
import java.util.List;
import java.util.Map;

/** The step that stops a program before a line, as a breakpoint does. */
final class DebugSteps {
    static final List<StepKind<Step>> KINDS = List.of(new StepKind<>(
            Steps.RUN_TO,
            "Runs until the program is about to run a line, such as 12 or door.bas:12, and leaves it there.",
            List.of(StepText.WITHIN),
            true,
            StepKind.SCALAR,
            DebugSteps::runTo));

    private DebugSteps() {}

    private static Step runTo(StepText text) {
        String where = text.text();
        long within = text.modifiers().containsKey(StepText.WITHIN) ? text.span(StepText.WITHIN) : 10 * Machine.SECOND;
        return testbed -> {
            if (testbed.group().devices().size() > 1) {
                throw text.wrong(text.at(), "'" + Steps.RUN_TO + "' works in a scenario with one device");
            }
            Controller device = testbed.device(text);
            Machine machine = device.library(Machine.class);
            Place place;
            try {
                place = Place.parse(
                        where,
                        machine.loaded()
                                .orElseThrow()
                                .type()
                                .info()
                                .files()
                                .get(0)
                                .name());
            } catch (IllegalArgumentException e) {
                throw text.wrong(text.value(), e.getMessage());
            }
            return () -> {
                Breakpoint breakpoint = new Breakpoint(place, device, machine);
                device.library(Hooks.class).serve(breakpoint);
                if (!testbed.runUntil(() -> breakpoint.hit, within)) {
                    throw new StepFailure(
                            "expected the program to reach " + place + StepText.within(within) + ", but it did not");
                }
            };
        };
    }

    private static final class Breakpoint implements Hooks.Client {
        private final Place place;
        private final Controller device;
        private final Machine machine;
        boolean hit;

        Breakpoint(Place place, Controller device, Machine machine) {
            this.place = place;
            this.device = device;
            this.machine = machine;
        }

        @Override
        public boolean wants(String file, int line, int depth) {
            return !hit && line == place.line() && file.equalsIgnoreCase(place.file());
        }

        /** Tells the run to end here, and then waits, which hands control back to the scenario. */
        @Override
        public void stop(Place here, Map<String, Object> locals) {
            hit = true;
            device.pause();
            machine.waitFor(() -> true, Machine.FOREVER, false);
        }
    }
}
