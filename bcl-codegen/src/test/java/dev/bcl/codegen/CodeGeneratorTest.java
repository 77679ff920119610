package dev.bcl.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs generated classes against a bare {@link Core}, with no machine and no device. */
class CodeGeneratorTest {
    private static final String SUM = "FOR i=1 TO 1000\ns=s+i\nIF i>500 THEN n=n+1\nNEXT i\nx=1/zero\n";

    /** Hands out the same fuel at each safepoint, and adds up what was used. */
    private static final class CountingCore extends Core {
        private final int slice;
        long used;
        int safepoints;

        CountingCore(int slice) {
            this.slice = slice;
        }

        @Override
        public int safepoint(int fuel, int depth, int site) {
            used += slice - fuel;
            safepoints++;
            return slice;
        }

        @Override
        protected void stopIfOverdue() {
            throw new AssertionError("no stop was asked for");
        }

        @Override
        public int leftAtomic(int fuel) {
            return fuel;
        }

        @Override
        public void caught(Fault fault) {
            throw new AssertionError("the program has no handler");
        }

        @Override
        public Fault lastFault() {
            throw new AssertionError("the program has no handler");
        }
    }

    private static ProgramClass load(String source, int methodLimit) {
        Map<String, byte[]> files = new CodeGenerator(methodLimit).generate(Sources.translate(source), "Generated");
        return new ProgramClass(
                new ClassLoader(CodeGeneratorTest.class.getClassLoader()) {
                    Class<?> define() {
                        return defineClass("Generated", files.get("Generated"), 0, files.get("Generated").length);
                    }
                }.define().asSubclass(CompiledProgram.class));
    }

    private static Object variable(Instance program, String name) {
        return program.cells().stream()
                .filter(cell -> cell.name().equals(name))
                .findFirst()
                .orElseThrow()
                .get();
    }

    @ParameterizedTest
    @ValueSource(ints = {CodeGenerator.METHOD_LIMIT, 800})
    void globalsAreInTheirFieldsAndTheLineIsKnownWhenAFaultEndsTheProgram(int methodLimit) {
        ProgramClass type = load(SUM, methodLimit);
        Instance program = type.instantiate(new CountingCore(100), library -> null);

        assertThatThrownBy(() -> program.code().enter(CompiledProgram.MAIN, 100, 0))
                .isInstanceOfSatisfying(
                        Fault.class,
                        fault -> assertThat(type.callChain(fault.getStackTrace())
                                        .get(0)
                                        .line())
                                .isEqualTo(5));
        assertThat(List.of(variable(program, "s"), variable(program, "n"))).containsExactly(500_500, 500);
    }

    @Test
    void aStripMinedLoopStillReachesASafepointEachTimeItsFuelRunsOut() {
        CountingCore core = new CountingCore(100);
        Instance program = load(SUM, CodeGenerator.METHOD_LIMIT).instantiate(core, library -> null);

        assertThatThrownBy(() -> program.code().enter(CompiledProgram.MAIN, 100, 0))
                .isInstanceOf(Fault.class);
        // An iteration costs 12 to 17 tokens, and a safepoint comes at the end of the one that uses up the fuel.
        assertThat(core.used).isBetween(14_500L - 117, 14_506L);
        assertThat(core.used / core.safepoints).isBetween(100L, 116L);
    }

    @Test
    void oneClassGivesEachDeviceItsOwnVariables() {
        ProgramClass type = load("n=n+7\nx=1/zero\n", CodeGenerator.METHOD_LIMIT);
        Instance first = type.instantiate(new CountingCore(100), library -> null);
        Instance second = type.instantiate(new CountingCore(100), library -> null);

        assertThatThrownBy(() -> first.code().enter(CompiledProgram.MAIN, 100, 0))
                .isInstanceOf(Fault.class);
        assertThat(List.of(variable(first, "n"), variable(second, "n"))).containsExactly(7, 0);
    }
}
