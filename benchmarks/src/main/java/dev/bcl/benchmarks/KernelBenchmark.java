package dev.bcl.benchmarks;

import dev.bcl.Program;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation is one whole run of a kernel: for BASIC, with building and closing its device. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the setup.
public class KernelBenchmark {
    @Param("sieve")
    public String name;

    private Kernel kernel;
    private Program program;

    @Setup
    public void compile() {
        kernel = Kernel.named(name);
        program = kernel.program().get();
    }

    @Benchmark
    public int basic() {
        return kernel.runOnce(program).result();
    }

    @Benchmark
    public int java() {
        return kernel.twin().getAsInt();
    }
}
