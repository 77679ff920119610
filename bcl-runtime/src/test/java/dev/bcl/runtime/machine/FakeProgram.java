package dev.bcl.runtime.machine;

import dev.bcl.base.program.Metadata;
import dev.bcl.base.program.ProgramInfo;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** Stands in for a generated class: it has a number and an array as globals, and runs Java code as its main routine. */
public final class FakeProgram extends CompiledProgram {
    public int number;
    public int[] array = {};
    public Runnable main = () -> {};

    public FakeProgram(Core core) {
        super(core);
    }

    /** A machine on which a token takes a microsecond, and whose output and warnings go to a list. */
    public static Machine machine(boolean virtual, List<String> log) {
        return new Machine(new Timing(virtual, false, false, 1_000, Instant.EPOCH, ZoneOffset.UTC), new Console() {
            @Override
            public void print(String line) {
                log.add(line);
            }

            @Override
            public void report(String message) {
                log.add(message);
            }
        });
    }

    public static FakeProgram load(Machine machine) {
        Instance instance = new ProgramClass(FakeProgram.class).instantiate(machine, library -> machine);
        machine.load(instance);
        return (FakeProgram) instance.code();
    }

    /** See {@link ProgramInfo#METHOD}. */
    public static String[] info() {
        ProgramInfo info = new ProgramInfo(
                "fake",
                "none",
                new ProgramInfo.ErrorNumbers(0, 0, 0),
                List.of(),
                List.of(
                        new ProgramInfo.Global("number", true, "number", List.of()),
                        new ProgramInfo.Global("array", true, "array", List.of(1))),
                Map.of(),
                List.of(),
                new Metadata.None());
        return new String[] {info.format()};
    }

    @Override
    public int enter(int entry, int fuel, int depth) {
        main.run();
        return core.fuel;
    }
}
