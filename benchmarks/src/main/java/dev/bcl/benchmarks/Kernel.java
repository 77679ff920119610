package dev.bcl.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A BASIC program and a Java method that do the same work.
 *
 * @param kind what it mostly does, such as "integer" or "string"
 * @param run runs a new device until the work is done
 * @param result the point that then holds what the twin returns
 */
record Kernel(
        String name,
        String kind,
        Supplier<Program> program,
        UnaryOperator<Device.Builder> setup,
        Consumer<Device> run,
        String result,
        IntSupplier twin) {
    /** Every kernel of every dialect. */
    static List<Kernel> all() {
        return Stream.of(BclKernels.ALL, BasicXKernels.ALL, BepiKernels.ALL, EwonKernels.ALL)
                .flatMap(List::stream)
                .toList();
    }

    static Kernel named(String name) {
        return all().stream()
                .filter(kernel -> kernel.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A kernel that runs to its end on the real clock, and leaves its result in a point. */
    static Kernel of(String name, String kind, String target, String resource, String result, IntSupplier twin) {
        return new Kernel(
                name,
                kind,
                () -> Bcl.compiler().target(target).compile(resource, source(resource)),
                Device.Builder::simulatedNetwork,
                Device::run,
                result,
                twin);
    }

    /** The same on the virtual clock, for a kernel whose result depends on time. */
    Kernel onVirtualClock() {
        return new Kernel(name, kind, program, Device.Builder::virtualClock, run, result, twin);
    }

    static String source(String resource) {
        try (InputStream in = requireNonNull(Kernel.class.getResourceAsStream("/kernels/" + resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What one run gives. */
    record Outcome(int result, long tokens) {}

    Outcome runOnce(Program compiled) {
        try (Device device = build(compiled)) {
            return new Outcome(runOn(device), device.tokens());
        }
    }

    Device build(Program compiled) {
        return setup.apply(compiled.device()).build();
    }

    int runOn(Device device) {
        run.accept(device);
        return device.getInt(result);
    }
}
