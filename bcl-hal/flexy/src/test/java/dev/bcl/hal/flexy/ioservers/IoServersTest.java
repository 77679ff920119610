package dev.bcl.hal.flexy.ioservers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.history.MemoryHistory;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.IoService.Reply;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.settings.Configuration;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Recorder;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Runner;
import dev.bcl.runtime.machine.Timing;
import dev.bcl.runtime.points.Changes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What every IO server gets from the shared side, shown with a server named FAKE. */
class IoServersTest implements Console, Changes {
    /** Its addresses are numbers, and address 0 can only be read. */
    private static final class FakeServer implements IoServer<Integer> {
        final Readings readings;
        final List<String> writes = new ArrayList<>();
        SettingFields settings = new SettingFields();
        List<PolledTag<Integer>> polled = List.of();

        FakeServer(Readings readings) {
            this.readings = readings;
        }

        @Override
        public void configure(SettingFields fields) {
            settings = fields;
        }

        @Override
        public Optional<Integer> locate(Tag tag) {
            return Optional.of(Integer.parseInt(tag.setup().text(TagField.ADDRESS)));
        }

        @Override
        public void poll(List<PolledTag<Integer>> tags) {
            polled = tags;
        }

        @Override
        public void checkWritable(PolledTag<Integer> tag) {
            if (tag.location() == 0) {
                throw Errors.failed("address 0 is an input");
            }
        }

        @Override
        public boolean write(PolledTag<Integer> tag, double raw) {
            return writes.add(tag.location() + "=" + raw);
        }

        @Override
        public CompletableFuture<Reply> send(String address, String command) {
            return CompletableFuture.completedFuture(new Reply(Outcomes.DONE, address + " got " + command));
        }

        @Override
        public void stop() {
            polled = List.of();
        }
    }

    private static final IoService SIMULATED =
            (server, address, command) -> CompletableFuture.completedFuture(new Reply(Outcomes.DONE, "simulated"));

    private final List<String> reports = new ArrayList<>();
    private final List<FakeServer> created = new ArrayList<>();
    private final Machine machine =
            new Machine(new Timing(true, false, false, 10_000, Instant.EPOCH, ZoneOffset.UTC), this);
    private final MemoryState state = new MemoryState();
    private final History history = new MemoryHistory();
    private final DeviceClock clock = new DeviceClock(machine);
    private final Tags tags = new Tags(
            machine,
            clock,
            state,
            this,
            new Alarms(machine, clock, history, this),
            new Recorder(machine, clock, history));

    private static TagSetup tag(String name, String server, String address) {
        return TagSetup.BLANK
                .with(TagField.NAME, name)
                .with(TagField.SERVER, server)
                .with(TagField.ADDRESS, address);
    }

    /** Starts a device with some tags, and runs a test on the device's thread. */
    private void run(boolean realNetwork, List<TagSetup> list, Consumer<IoServers> test) {
        Map<String, String> system = Map.of("IOSrv3", "fake", "IOSrvData3", "Rate:5");
        Settings settings = new Settings(
                state, machine.reporter(), new Configuration(system, Map.of(), List.of(), list, true), "192.0.2.1");
        IoServers servers = new IoServers(
                machine,
                settings,
                tags,
                new EventLog(machine, clock, history, this),
                realNetwork,
                (name, readings, errorLog) -> {
                    if (!name.equals("FAKE")) {
                        return null;
                    }
                    created.add(new FakeServer(readings));
                    return fake();
                });
        tags.listen(servers);
        tags.boot(settings.boot());
        AtomicBoolean finished = new AtomicBoolean();
        Runner runner = new Runner(machine, "test", () -> {
            servers.start();
            tags.start();
            test.accept(servers);
            finished.set(true);
        });
        try {
            runner.runUntil(Machine.FOREVER, true);
        } finally {
            runner.stop();
        }
        assertThat(finished).isTrue();
    }

    private FakeServer fake() {
        assertThat(created).hasSize(1);
        return created.get(0);
    }

    private void passTime() {
        machine.waitFor(() -> false, machine.now() + Machine.SECOND, false);
    }

    private void deliver(PolledTag<Integer> tag, double raw, int quality) {
        fake().readings.add(tag, raw, quality);
        fake().readings.flush();
        passTime();
    }

    @Test
    void aServerGetsItsOwnSettingsAndTagsUntilItIsStopped() {
        run(true, List.of(tag("A", "Fake", "1"), tag("B", "MEM", ""), tag("C", "other", "2")), servers -> {
            assertThat(fake().settings.get("Rate")).isEqualTo("5");
            assertThat(fake().polled).extracting(polled -> polled.tag().name()).containsExactly("A");
            assertThat(reports).singleElement().asString().contains("there is no IO server OTHER here");
            assertThat(servers.isPolling()).isTrue();

            servers.stop();
            assertThat(fake().polled).isEmpty();
            assertThat(servers.isPolling()).isFalse();
        });
    }

    @Test
    void aServerIsCreatedWhenATagFirstNamesIt() {
        run(true, List.of(), servers -> {
            assertThat(created).isEmpty();
            assertThat(tags.save(tag("A", "FAKE", "1")).quality()).isEqualTo(Readings.NOT_READ_YET);
            passTime();
            assertThat(fake().polled).hasSize(1);
        });
    }

    @Test
    void aReadingIsScaledAndABadOneChangesOnlyTheQuality() {
        run(true, List.of(tag("A", "FAKE", "1").with(TagField.COEFFICIENT, "2")), servers -> {
            Tag tag = tags.find("A");
            assertThat(tag.quality()).isEqualTo(Readings.NOT_READ_YET);
            deliver(fake().polled.get(0), 21, Tag.GOOD);
            assertThat(List.of(tag.value(), tag.quality())).containsExactly(42f, Tag.GOOD);
            deliver(fake().polled.get(0), 0, Readings.NO_ANSWER);
            assertThat(List.of(tag.value(), tag.quality())).containsExactly(42f, Readings.NO_ANSWER);
        });
    }

    @Test
    void aWriteReachesTheServerAndNoOlderReadingUndoesIt() {
        run(true, List.of(tag("A", "FAKE", "1").with(TagField.COEFFICIENT, "2"), tag("In", "FAKE", "0")), servers -> {
            Tag tag = tags.find("A");
            tags.write(tag, 10f);
            assertThatThrownBy(() -> tags.write(tags.find("In"), 1f)).hasMessageContaining("address 0 is an input");
            assertThat(fake().writes).containsExactly("1=5.0");

            deliver(fake().polled.get(0), 1, Tag.GOOD);
            assertThat(tag.value()).isEqualTo(10f);
            fake().polled.get(0).writeDone();
            deliver(fake().polled.get(0), 6, Tag.GOOD);
            assertThat(tag.value()).isEqualTo(12f);
        });
    }

    @Test
    void aReadingFromATagsOldAddressIsDropped() {
        run(true, List.of(tag("A", "FAKE", "1")), servers -> {
            PolledTag<Integer> old = fake().polled.get(0);
            Tag tag = tags.save(tag("A", "FAKE", "2"));
            deliver(old, 7, Tag.GOOD);
            assertThat(List.of(tag.value(), tag.quality())).containsExactly(0f, Readings.NOT_READ_YET);
        });
    }

    @Test
    void aWrongAddressIsReportedOnce() {
        run(true, List.of(tag("A", "FAKE", "x")), servers -> {
            passTime();
            assertThat(tags.find("A").quality()).isEqualTo(Readings.BAD_SETUP);
            assertThat(reports).singleElement().asString().contains("the tag A cannot be polled");
        });
    }

    @Test
    void ioSendGoesToTheServerThatItNamesOrFails() {
        run(true, List.of(), servers -> {
            IoService io = servers.requests(SIMULATED);
            assertThat(io.send(" fake ", "3", "ping").join().data()).isEqualTo("3 got ping");
            assertThat(io.send("other", "3", "ping").join().outcome()).isEqualTo(Outcomes.FAILED);
        });
    }

    @Test
    void onASimulatedNetworkAnIoSendThatNoServerTakesIsSimulated() {
        run(
                false,
                List.of(),
                servers -> assertThat(servers.requests(SIMULATED)
                                .send("other", "3", "ping")
                                .join()
                                .data())
                        .isEqualTo("simulated"));
    }

    @Override
    public void print(String line) {}

    @Override
    public void report(String message) {
        reports.add(message);
    }

    @Override
    public boolean wanted() {
        return false;
    }

    @Override
    public void announce(String point, Object value) {}
}
