package dev.bcl.flexy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.hal.flexy.Flexy;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.SharedRegistry;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.hal.io.serial.WiredPorts;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timing;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.points.Changes;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A class of built-ins that the board does not build would otherwise fail only when a program uses it. */
class LibrariesTest implements Console, Changes, TargetOptions {
    static Stream<String> libraries() {
        return BuiltinIndex.of("ewon").stream()
                .map(builtin -> builtin.linkage().library().replace('/', '.'))
                .filter(name -> !name.isEmpty())
                .distinct();
    }

    /** Each class is asked of a new board, since the board builds some of its parts only on demand. */
    @ParameterizedTest
    @MethodSource("libraries")
    void theBoardProvidesEachClassOfBuiltIns(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(name);
        try (Network network = new SimNetwork().attach()) {
            Machine machine = new Machine(new Timing(true, false, false, 10_000, Instant.EPOCH, ZoneOffset.UTC), this);
            Wiring wiring = new Wiring(
                    "ewon",
                    Set.of(),
                    network,
                    new WiredPorts(Map.of()),
                    new MemoryState(),
                    FileSources.empty(),
                    false,
                    this,
                    new SharedRegistry());
            Board board = new Flexy().build(machine, wiring, this);

            Object library = board.part(type).orElse(null);
            assertThat(library).as("what FlexyBoard builds for " + name).isInstanceOf(type);
            assertThat(board.part(LibrariesTest.class)).isEmpty();
            assertThat(board.part(type).orElse(null)).isSameAs(library);
        }
    }

    @Override
    public List<String> values(String option) {
        return List.of();
    }

    @Override
    public Path path(String option, String text) {
        return Path.of(text);
    }

    @Override
    public IllegalArgumentException wrong(String option, String value, String why) {
        return new IllegalArgumentException(why);
    }

    @Override
    public void print(String line) {}

    @Override
    public void report(String message) {}

    @Override
    public boolean wanted() {
        return false;
    }

    @Override
    public void announce(String point, Object value) {}
}
