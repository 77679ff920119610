package dev.bcl.boards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.SharedRegistry;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.hal.io.serial.WiredPorts;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.machine.Timing;
import dev.bcl.runtime.points.Changes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Without this test, a library class that a board forgets would fail only when a program calls one of its built-ins. */
class BoardLibrariesTest {

    private static final Set<Class<?>> PROVIDED_BY_THE_ENGINE = Set.of(Machine.class, Reporter.class);

    static List<Arguments> targetsAndDialects() {
        List<Arguments> cases = new ArrayList<>();
        for (TargetSpec target : TargetIndex.all()) {
            for (String dialect : target.dialects()) {
                cases.add(Arguments.of(Named.of(target.name(), target), dialect));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("targetsAndDialects")
    void theBoardProvidesEveryLibraryThatAProgramCanCall(TargetSpec target, String dialect)
            throws ClassNotFoundException {
        Set<Class<?>> libraries = new HashSet<>();
        for (Builtin builtin : BuiltinIndex.of(dialect)) {
            String library = builtin.linkage().library();
            if (!library.isEmpty()
                    && (builtin.needs().isEmpty() || target.features().contains(builtin.needs()))) {
                libraries.add(Class.forName(library.replace('/', '.')));
            }
        }
        libraries.removeAll(PROVIDED_BY_THE_ENGINE);

        // Each class is asked of a new board, since a board may build some of its parts only on demand.
        assertThat(libraries).isNotEmpty().allSatisfy(library -> {
            Board board = build(target, dialect);
            Object part = board.part(library).orElse(null);
            assertThat(part).isInstanceOf(library);
            assertThat(board.part(BoardLibrariesTest.class)).isEmpty();
            assertThat(board.part(library).orElse(null)).isSameAs(part);
        });
    }

    private static Board build(TargetSpec target, String dialect) {
        Unobserved outside = new Unobserved();
        Machine machine = new Machine(
                new Timing(true, false, false, target.nanosPerToken(), Instant.EPOCH, ZoneOffset.UTC), outside);
        Wiring wiring = new Wiring(
                dialect,
                Set.copyOf(target.features()),
                new SimNetwork().attach(),
                new WiredPorts(Map.of()),
                new MemoryState(),
                FileSources.of(Map.of()),
                false,
                new RunOptions(List.of()),
                new SharedRegistry());
        return target.instantiate().build(machine, wiring, outside);
    }

    private static final class Unobserved implements Console, Changes {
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
}
