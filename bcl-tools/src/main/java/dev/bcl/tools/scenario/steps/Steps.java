package dev.bcl.tools.scenario.steps;

import dev.bcl.tools.scenario.stage.StepKind;
import java.util.List;
import java.util.stream.Stream;

/** Every kind of step. */
public final class Steps {
    public static final List<StepKind> ALL = Stream.of(
                    DeviceSteps.KINDS,
                    PointSteps.KINDS,
                    PulseSteps.KINDS,
                    PeerSteps.KINDS,
                    MessageSteps.KINDS,
                    OutboxSteps.KINDS,
                    WebSteps.KINDS,
                    DebugSteps.KINDS)
            .flatMap(List::stream)
            .toList();

    /** The step that takes a program's run-time error, which otherwise fails the scenario. */
    public static final String EXPECT_ERROR = "expect-error";

    /** The step that needs a debug build. */
    public static final String RUN_TO = "run-to";

    private Steps() {}
}
