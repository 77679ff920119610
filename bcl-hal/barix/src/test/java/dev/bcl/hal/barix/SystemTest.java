package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.barix.network.RemoteHosts;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.barix.system.Syslog;
import dev.bcl.runtime.barix.system.RandomNumbers;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.outside.UdpPort;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemTest {
    private final TestDevice b = TestDevice.barionet().build();

    private static List<Integer> draws(RandomNumbers random) {
        return List.of(random.next(), random.next(), random.next());
    }

    private static List<String> packets(TestDevice device, Runnable program) {
        UdpPort server = device.peer.bind(514, () -> {});
        device.run(program);
        List<String> packets = new ArrayList<>();
        while (server.peek().isPresent()) {
            packets.add(TestDevice.string(server.receive().orElseThrow().data()));
        }
        return packets;
    }

    @Test
    void theClockRunsOnFromWhatTheProgramSets() {
        WallClock clock = b.library(WallClock.class);
        b.run(() -> {
            assertThat(clock.seconds()).isEqualTo(clock.parse("260105060708"));
            clock.setSeconds(1000);
            b.events.delay(2500);
            assertThat(clock.seconds()).isEqualTo(1002);
            b.board.reset();
            assertThat(clock.seconds()).isEqualTo(b.machine.date().getEpochSecond());
        });
    }

    @ParameterizedTest
    @CsvSource({"240229130509,1709211909", "700101000001,1", "230229130509,0", "2402291305,0", "24022913050x,0"})
    void stimeReadsAStamp(String stamp, int seconds) {
        assertThat(b.library(WallClock.class).parse(stamp)).isEqualTo(seconds);
    }

    @Test
    void syslogLevelsFollowDebugOrElseSetup() {
        Syslog syslog = b.library(Syslog.class);
        syslog.log("one", 1, 0);
        syslog.log("hidden", 2, 0);
        b.set("setup.92", 3);
        syslog.log("three", 3, 0);
        syslog.log("hidden", 3, 2);
        syslog.log("x".repeat(300));
        assertThat(b.output).containsExactly("one", "three", "x".repeat(255));
    }

    @Test
    void the2004EditionSendsEveryLevelUntilDebugIsSet() {
        TestDevice old = TestDevice.barionet().of2004().build();
        old.library(Syslog.class).log("nine", 9, 0);
        old.library(Syslog.class).log("four", 4, 4);
        old.library(Syslog.class).log("hidden", 5, 4);
        assertThat(old.output).containsExactly("nine", "four");
    }

    @Test
    void theLogLeavesOnlyWhenTheUserAsks() {
        b.set("setup.ip80", TestDevice.PEER);
        assertThat(packets(b, () -> b.library(Syslog.class).log("quiet"))).isEmpty();
        TestDevice asked = TestDevice.barionet().syslog(TestDevice.PEER).build();
        assertThat(packets(asked, () -> asked.library(Syslog.class).log("hi"))).containsExactly("<14>hi");
    }

    @Test
    void theDevicesOwnServerIsNeverABroadcast() {
        TestDevice own = TestDevice.barionet().syslog("0.0.0.0").build();
        List<String> sent = packets(own, () -> {
            for (String server : List.of("0.0.0.0", "255.255.255.255", "192.168.0.255", TestDevice.PEER)) {
                own.set("setup.ip80", server);
                own.library(Syslog.class).log(server);
            }
        });
        assertThat(sent).containsExactly("<14>" + TestDevice.PEER);
        TestDevice old = TestDevice.barionet().of2004().syslog("0.0.0.0").build();
        old.script.syslogServer.set(TestDevice.PEER);
        assertThat(packets(old, () -> old.library(Syslog.class).log("hi"))).containsExactly("<14>hi");
    }

    @Test
    void randomRepeatsOnTheVirtualClockAndForASeed() {
        RandomNumbers random = b.library(RandomNumbers.class);
        assertThat(draws(random))
                .isEqualTo(draws(TestDevice.barionet().build().library(RandomNumbers.class)))
                .doesNotHaveDuplicates()
                .allMatch(n -> n >>> 16 == 0);
        assertThat(random.seed(5)).isZero();
        List<Integer> first = draws(random);
        random.seed(5);
        assertThat(draws(random)).isEqualTo(first);
    }

    @Test
    void hostsAreResolvedAndPinged() {
        RemoteHosts hosts = b.library(RemoteHosts.class);
        b.network.attach("server.test");
        b.run(() -> {
            assertThat(List.of("10.1.2.200", "nowhere.test", ""))
                    .map(hosts::resolve)
                    .containsExactly(-939_392_758, 0, 0);
            assertThat(hosts.ping("server.test", 50)).isEqualTo(1);
            assertThat(hosts.ping("192.168.0.99", 50)).isZero();
            assertThat(b.millis()).isEqualTo(51);
        });
    }

    @Test
    void lockKeepsAMaskOfServices() {
        Locks locks = b.library(Locks.class);
        b.set("setup.w10", 0x0C01);
        locks.lock(1);
        locks.lock(1, 0x8002);
        locks.lock(0, 0x0C02);
        assertThat(locks.lockedServices()).isEqualTo(0x8001);
        b.board.reset();
        assertThat(locks.lockedServices()).isEqualTo(0x0C01);
        assertThat(b.errorOf(() -> locks.lock(4))).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void lockRestartsTheDevice(int mode) {
        assertThatThrownBy(() -> b.library(Locks.class).lock(mode))
                .isInstanceOfSatisfying(
                        Halt.class, halt -> assertThat(halt.reason()).isEqualTo(Halt.Reason.REBOOT));
        assertThat(b.reported()).contains("LOCK " + mode + " restarts");
    }
}
