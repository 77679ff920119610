package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.barix.audio.AudioLinks;
import dev.bcl.hal.barix.files.UsbDisk;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.network.RemoteHosts;
import dev.bcl.hal.barix.serial.SerialTerminal;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.barix.system.Syslog;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.barix.handles.Handles;
import dev.bcl.runtime.barix.handles.Transfers;
import dev.bcl.runtime.barix.system.RandomNumbers;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.code.Builtin;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TargetsTest {

    @Test
    void everyVisibleBuiltinIsDescribed() {
        TestDevice device = TestDevice.barionet().build();
        Set<String> visible = new HashSet<>();
        List<String> described = new ArrayList<>();
        for (Class<?> type : List.of(
                IoRegisters.class,
                Events.class,
                Handles.class,
                Transfers.class,
                RemoteHosts.class,
                UsbDisk.class,
                AudioLinks.class,
                SerialTerminal.class,
                WallClock.class,
                Syslog.class,
                Locks.class,
                RandomNumbers.class,
                Formatter.class)) {
            assertThat(device.library(type)).isInstanceOf(type);
            for (Method method : type.getMethods()) {
                Builtin builtin = method.getAnnotation(Builtin.class);
                if (builtin != null && !builtin.name().startsWith(".")) {
                    visible.add(builtin.name());
                    if (!builtin.usage().isEmpty() && !builtin.summary().isEmpty()) {
                        described.add(builtin.name());
                    }
                }
            }
        }
        assertThat(described).containsExactlyInAnyOrderElementsOf(visible).contains("READ", "SPRINTF$");
    }

    @Test
    void theSpecialHandlesHaveNothingBehindThem() {
        TestDevice b = TestDevice.barionet().build();
        b.run(() -> {
            assertThat(b.handles.size(-2)).isZero();
            b.text.set("old");
            assertThat(b.read(-2, 1)).isEqualTo("0:");
            assertThat(b.read(-3)).isEqualTo("0:");
            b.handles.close(-2);
            b.transfers.write(-2, "hello");
            b.transfers.write(-1, "hello");
            assertThat(b.errorOf(() -> b.handles.open("UDP:", -2))).isEqualTo(33);
        });
        assertThat(b.reported()).contains("display", "no web request is waiting");
    }
}
