package dev.bcl.runtime.code;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.program.ProgramInfo;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A loaded program class. It is immutable, so any number of devices can share it. */
public final class ProgramClass {
    private final Class<? extends CompiledProgram> type;
    private final ProgramInfo info;

    public ProgramClass(Class<? extends CompiledProgram> type) {
        this.type = type;
        try {
            this.info = ProgramInfo.parse(String.join(
                    "", (String[]) type.getMethod(ProgramInfo.METHOD).invoke(null)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type.getName() + " is not a compiled BASIC program", e);
        }
    }

    public ProgramInfo info() {
        return info;
    }

    /** A fresh set of variables, bound to a machine and to the objects that implement its built-ins. */
    public Instance instantiate(Core core, Function<Class<?>, Object> libraries) {
        try {
            CompiledProgram program = type.getConstructor(Core.class).newInstance(core);
            Map<String, Field> fields = new HashMap<>();
            for (Field field : type.getDeclaredFields()) {
                fields.put(field.getName(), field);
            }
            for (String name : info.libraries()) {
                Field field = requireNonNull(fields.get(name));
                field.set(program, libraries.apply(field.getType()));
            }
            List<Cell> cells = new ArrayList<>();
            for (ProgramInfo.Global global : info.globals()) {
                cells.add(Cell.allocate(program, requireNonNull(fields.get(global.field())), global));
            }
            return new Instance(this, program, cells);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot instantiate " + type.getName(), e);
        }
    }

    /** The BASIC call chain in a Java stack trace, innermost first. */
    public List<Frame> callChain(StackTraceElement[] trace) {
        List<Frame> chain = new ArrayList<>();
        int line = 0;
        for (StackTraceElement element : trace) {
            ProgramInfo.Routine routine = info.routines().get(element.getMethodName());
            if (routine == null || !element.getClassName().startsWith(type.getName())) {
                line = 0;
                continue;
            }
            if (line == 0 && element.getLineNumber() >= 0) {
                line = routine.firstLine() + ((element.getLineNumber() - routine.firstLine()) & 0xFFFF);
            }
            if (line != 0 && !routine.title().isEmpty()) {
                chain.add(frame(line, routine.title()));
                line = 0;
            }
        }
        return chain;
    }

    private Frame frame(int line, String routine) {
        ProgramInfo.SourceName file = info.files().get(0);
        for (ProgramInfo.SourceName candidate : info.files()) {
            if (candidate.base() < line) {
                file = candidate;
            }
        }
        return new Frame(file.name(), line - file.base(), routine);
    }
}
