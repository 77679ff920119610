package dev.bcl.benchmarks;

import dev.bcl.Device;
import dev.bcl.Program;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One operation is one whole run of a kernel: for BASIC, on a new device, from starting its thread to reading the result. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the setup.
public class KernelBenchmark {
    @Param("sieve")
    public String name;

    private Kernel kernel;
    private Program program;
    private Device device;

    @Setup
    public void compile() {
        kernel = Kernel.named(name);
        program = kernel.program().get();
    }

    @Setup(Level.Invocation)
    public void build() {
        device = kernel.build(program);
    }

    @TearDown(Level.Invocation)
    public void close() {
        device.close();
    }

    @Benchmark
    public int basic() {
        return kernel.runOn(device);
    }

    @Benchmark
    public int java() {
        return kernel.twin().getAsInt();
    }
}
