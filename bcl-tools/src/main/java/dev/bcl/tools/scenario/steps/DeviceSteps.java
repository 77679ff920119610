package dev.bcl.tools.scenario.steps;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.tools.scenario.testbed.Step;
import dev.bcl.tools.scenario.testbed.UnreadOutput;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** The steps on time, power, output and errors. */
final class DeviceSteps {
    static final List<StepKind<Step>> KINDS = List.of(
            new StepKind<>(
                    "wait",
                    "Runs for a span of device time.",
                    List.of(),
                    false,
                    StepKind.DURATION,
                    DeviceSteps::waitFor),
            new StepKind<>(
                    "power-cycle",
                    "Cuts the power and restores it. Memory is lost; persistent state stays.",
                    List.of(StepText.DEVICE),
                    false,
                    "{\"type\": [\"string\", \"null\"]}",
                    text -> startAgain(text, Controller::powerCycle)),
            new StepKind<>(
                    "restart",
                    "Starts the program again. Variables, handles and timers are lost; the hardware stays as it is.",
                    List.of(StepText.DEVICE),
                    false,
                    "{\"type\": [\"string\", \"null\"]}",
                    text -> startAgain(text, Controller::restartProgram)),
            new StepKind<>(
                    "expect-output",
                    "A line since the last match contains this text.",
                    List.of(StepText.WITHIN, StepText.DEVICE),
                    true,
                    StepKind.SCALAR,
                    DeviceSteps::expectOutput),
            new StepKind<>(
                    "expect-no-output",
                    "No line since the last match contains this text.",
                    List.of(StepText.FOR, StepText.DEVICE),
                    true,
                    StepKind.SCALAR,
                    DeviceSteps::expectNoOutput),
            new StepKind<>(
                    Steps.EXPECT_ERROR,
                    "A run-time error whose message contains this text has ended the program.",
                    List.of(StepText.WITHIN, StepText.DEVICE),
                    true,
                    StepKind.SCALAR,
                    DeviceSteps::expectError));

    private DeviceSteps() {}

    private static Step waitFor(StepText text) {
        long span = text.duration(text.value());
        return testbed -> () -> testbed.run(span);
    }

    /** Restarts the device that the step names, or all devices if it names none. */
    private static Step startAgain(StepText text, Consumer<Controller> how) {
        String name = text.given()
                .map(text.file()::text)
                .filter(given -> !given.isEmpty())
                .orElse(text.deviceName());
        return testbed -> {
            Collection<Controller> devices = name.isEmpty()
                    ? testbed.group().devices().values()
                    : List.of(text.at(text.at(), () -> testbed.group().device(name)));
            return () -> devices.forEach(how);
        };
    }

    private static Step expectOutput(StepText text) {
        String wanted = text.text();
        long within = text.span(StepText.WITHIN);
        return testbed -> {
            UnreadOutput output = text.at(text.at(), () -> testbed.output(text.deviceName()));
            return () -> {
                if (!testbed.runUntil(() -> output.takeThrough(wanted), within)) {
                    throw new StepFailure("expected a line that contains \"" + wanted + "\"" + StepText.within(within)
                            + ", but " + output.describe());
                }
            };
        };
    }

    private static Step expectNoOutput(StepText text) {
        String unwanted = text.text();
        long span = text.span(StepText.FOR);
        return testbed -> {
            UnreadOutput output = text.at(text.at(), () -> testbed.output(text.deviceName()));
            return () -> {
                if (testbed.runUntil(() -> output.find(unwanted).isPresent(), span)) {
                    throw new StepFailure("expected no line that contains \"" + unwanted + "\", but there is \""
                            + output.find(unwanted).orElse("") + "\"");
                }
            };
        };
    }

    private static Step expectError(StepText text) {
        String wanted = text.text();
        long within = text.span(StepText.WITHIN);
        return testbed -> {
            Controller device = testbed.device(text);
            return () -> {
                testbed.runUntil(() -> device.failure().isPresent(), within);
                String found = device.failure().map(Failure::toString).orElse("");
                if (!found.contains(wanted)) {
                    throw new StepFailure("expected an error that contains \"" + wanted + "\"" + StepText.within(within)
                            + ", but there is " + (found.isEmpty() ? "none" : found));
                }
                testbed.excuse(device);
            };
        };
    }
}
