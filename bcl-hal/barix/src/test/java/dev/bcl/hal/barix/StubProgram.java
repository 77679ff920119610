package dev.bcl.hal.barix;

import dev.bcl.base.program.Metadata;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.strings.Buffer;

/** A stub for generated code: each entry point runs a piece of a test. Its one variable is {@code _SIP_$}. */
public final class StubProgram extends CompiledProgram {
    public Buffer syslogServer;
    Runnable[] entries = {};

    public StubProgram(Core core) {
        super(core);
    }

    public static String[] info() {
        return new String[] {
            "script\tbcl\t" + Metadata.None.class.getName()
                    + "\t8\t31\t25\nfile\tscript.bas\t0\nglobal\t_SIP_$\ttrue\tsyslogServer\t256\n"
        };
    }

    @Override
    public int enter(int entry, int fuel, int depth) {
        core.fuel = fuel;
        entries[entry].run();
        return core.fuel;
    }
}
