package dev.bcl.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.compile.Toolchain;
import dev.bcl.engine.extensions.Extensions;
import dev.bcl.engine.options.DevicePlan;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.samples.Geometry;
import dev.bcl.samples.TankRig;
import dev.bcl.stress.Jvm;
import dev.bcl.stress.Scale;
import dev.bcl.tools.scenario.testbed.Testbed;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample without a restart, and with the stimuli of its scenario once a day. A quick day lasts a second. */
class ThirtyDaysTest {
    private static final long DAY = (Scale.LONG ? 86_400 : 1) * Machine.SECOND;

    @TempDir
    Path states;

    private int devices;

    static List<Path> scenarios() {
        return ScenarioRunner.find(
                        Path.of("../samples/src/test/bas").toAbsolutePath().normalize())
                .stream()
                .filter(file -> file.getFileName()
                        .toString()
                        .matches(System.getProperty("stress.sample", ".*") + "\\.scenario.*"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void memoryStaysFlat(Path file) {
        ScenarioFile scenario = new ScenarioFile(file);
        try (DeviceGroup group = new DeviceGroup()) {
            Testbed testbed = new Testbed(group, scenario.peers, Machine.FOREVER);
            ScenarioRunner runner = new ScenarioRunner(new Samples());
            for (DevicePlan device : scenario.devices) {
                testbed.add(device.name(), runner.factory(scenario, device));
            }
            List<Runnable> stimuli = scenario.steps.stream()
                    .filter(line ->
                            !List.of("wait", "power-cycle").contains(line.kind().key()))
                    .filter(line -> !line.kind().key().startsWith("expect"))
                    .map(line -> line.step().bind(testbed))
                    .toList();
            int days = Scale.count("days", 3, 30);
            // By then a message a minute has filled the outbox, which keeps the latest 10,000.
            int settled = Math.max(1, days / 3);
            long start = System.nanoTime();
            long early = 0;
            for (int day = 1; day <= days; day++) {
                for (Runnable stimulus : stimuli) {
                    testbed.run(DAY / (stimuli.size() + 1));
                    attempt(stimulus);
                }
                testbed.run(Math.max(0, day * DAY - group.time()));
                early = day == settled ? Jvm.liveBytes() : early;
            }
            long growth = Jvm.liveBytes() - early;
            Scale.report("%s: %+d bytes from day %d to day %d, in %d s"
                    .formatted(
                            file.getFileName(), growth, settled, days, (System.nanoTime() - start) / Machine.SECOND));
            assertThat(testbed.unexcusedError()).isEmpty();
            assertThat(growth).isLessThan(1 << 20);
        }
    }

    private static void attempt(Runnable stimulus) {
        try {
            stimulus.run();
        } catch (StepFailure e) {
            // Out of its scenario's timing, a step may find nothing to answer.
        }
    }

    private final class Samples implements ScenarioRunner.Project {
        @Override
        public List<Setting> defaults(Path program) {
            return List.of(Setting.of(
                    Option.STATE, states.resolve("device" + devices++).toString()));
        }

        @Override
        public Toolchain toolchain(RunOptions options) {
            Toolchain usual = Toolchain.of(options);
            Extensions own =
                    Extensions.NONE.with(List.of(Geometry.class, TankRig.class), TankRig.class.getClassLoader());
            return usual.with(own, usual.buildTime());
        }
    }
}
