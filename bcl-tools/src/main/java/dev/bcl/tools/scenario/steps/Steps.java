package dev.bcl.tools.scenario.steps;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.hal.io.steps.TargetStep;
import dev.bcl.tools.scenario.testbed.Step;
import dev.bcl.tools.scenario.testbed.Testbed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every kind of step: those for any device, which are listed here, and those that targets add. */
public final class Steps {
    /** The step that takes a program's run-time error, which otherwise fails the scenario. */
    public static final String EXPECT_ERROR = "expect-error";

    /** The step that needs a debug build. */
    public static final String RUN_TO = "run-to";

    private static final List<StepKind<Step>> SHARED = Stream.of(
                    DeviceSteps.KINDS,
                    PointSteps.KINDS,
                    PulseSteps.KINDS,
                    PeerSteps.KINDS,
                    WebSteps.KINDS,
                    DebugSteps.KINDS)
            .flatMap(List::stream)
            .toList();

    private Steps() {}

    /** All, except those of families that the host has excluded. */
    public static List<StepKind<Step>> all() {
        Map<String, StepKind<Step>> kinds = new LinkedHashMap<>();
        SHARED.forEach(kind -> kinds.put(kind.key(), kind));
        for (Target target : TargetIndex.available()) {
            target.steps().forEach(kind -> kinds.putIfAbsent(kind.key(), adapt(kind)));
        }
        return List.copyOf(kinds.values());
    }

    /**
     * The kind of a key. Only a target that declares that key is loaded.
     *
     * @throws UsageException if the host has excluded that target's family
     */
    public static Optional<StepKind<Step>> named(String key) {
        return SHARED.stream()
                .filter(kind -> kind.key().equals(key))
                .findFirst()
                .or(() -> ofTarget(key));
    }

    private static Optional<StepKind<Step>> ofTarget(String key) {
        return targetsWith(key)
                .limit(1)
                .flatMap(target -> target.instantiate().steps().stream())
                .filter(kind -> kind.key().equals(key))
                .findFirst()
                .map(Steps::adapt);
    }

    private static Stream<TargetSpec> targetsWith(String key) {
        return TargetIndex.all().stream().filter(target -> target.steps().contains(key));
    }

    private static StepKind<Step> adapt(StepKind<TargetStep> kind) {
        return new StepKind<>(kind.key(), kind.summary(), kind.modifiers(), kind.checks(), kind.schema(), text -> {
            TargetStep step = kind.reader().apply(text);
            return testbed -> step.bind(subject(kind.key(), text, testbed));
        });
    }

    private static TargetStep.Subject subject(String key, StepText text, Testbed testbed) {
        Controller device = testbed.device(text);
        if (!device.target().steps().contains(key)) {
            throw text.wrong(
                    text.at(),
                    "'" + key + "' needs a device with the target "
                            + targetsWith(key).map(TargetSpec::name).collect(Collectors.joining(" or ")));
        }
        return new Subject(device, testbed);
    }

    private record Subject(Controller device, Testbed testbed) implements TargetStep.Subject {
        @Override
        public <P, T> T withPart(Class<P> type, Function<P, T> action) {
            return device.withPart(type, action).orElseThrow();
        }

        @Override
        public void set(String point, Object value) {
            device.set(point, value);
        }

        @Override
        public boolean runUntil(BooleanSupplier condition, long span) {
            return testbed.runUntil(condition, span);
        }

        @Override
        public void recheck() {
            testbed.recheck();
        }
    }
}
