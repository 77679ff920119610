package dev.bcl.flexy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class EndTest {
    @Test
    void aGatewayWithNothingToPollEndsWithItsScript() {
        try (Device device = Bcl.compiler()
                .target("flexy")
                .compile("p.bas", "Level@ = 1\n")
                .device()
                .virtualClock()
                .build()) {
            device.run();
            assertThat(device.time()).isLessThan(Duration.ofMillis(5));
        }
    }
}
