package dev.bcl.basicx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Program;
import dev.bcl.Status;
import java.util.List;

/** Programs written on few lines, with a bar for each line break. */
final class BasicX {
    private BasicX() {}

    static Program compile(String target, String lines) {
        return Bcl.compiler().target(target).compile("t.bas", lines.replace('|', '\n'));
    }

    /** A BX-24 on the virtual clock. */
    static Device.Builder chip(String lines) {
        return compile("bx24", lines).device().virtualClock();
    }

    /** The output of a run to the program's end. */
    static List<String> output(Device.Builder builder) {
        try (Device chip = builder.build()) {
            assertThat(chip.run()).isEqualTo(Status.ENDED);
            return chip.output();
        }
    }
}
