package dev.bcl.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class KernelsTest {
    @TestFactory
    Stream<DynamicTest> eachKernelGivesItsTwinsResult() {
        return Kernel.all().stream()
                .map(kernel -> DynamicTest.dynamicTest(
                        kernel.name(),
                        () -> assertThat(kernel.runOnce(kernel.program().get()).result())
                                .isEqualTo(kernel.twin().getAsInt())
                                .isNotZero()));
    }
}
