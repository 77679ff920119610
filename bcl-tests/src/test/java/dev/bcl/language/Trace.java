package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.engine.compile.ProgramLoader;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Program;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.code.SafepointSite;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Records where compiled code takes its safepoints, and has the {@link Interpreter} take its own at the same places.
 * Events and task switches then fall alike in both runs, wherever the passes have put the safepoints. The interpreter
 * must come to each with the same count of tokens, call depth and memory, so every one of them is a check.
 */
public final class Trace implements Interpreter.Schedule {
    private static final Map<Class<?>, Trace> TRACES = new ConcurrentHashMap<>();
    private static final String SELF = Trace.class.getName().replace('.', '/');
    private static final String CORE = Core.class.getName().replace('.', '/');
    private static final int FAULT = -1;

    /** The entry point that a thread is in, which tells tasks apart. */
    private static final ThreadLocal<Integer> ENTRY = ThreadLocal.withInitial(() -> -1);

    /** The entry that the generator made. */
    public interface Compiled {
        int enterCompiled(int entry, int fuel, int depth);
    }

    /**
     * A safepoint, or for the depth {@link #FAULT} a fault.
     *
     * @param timed the calls so far of built-ins that need the time. Reporting an error costs nothing else
     */
    private record Mark(long tokens, int entry, int depth, long memory, int timed) {}

    private final Program program;
    private final Deque<Mark> marks = new ArrayDeque<>();

    private Machine machine;
    private Instance interpreted;
    private Interpreter interpreter;
    private final Set<String> timedMethods = new HashSet<>();
    private int timed;
    private boolean replaying;

    Trace(Program program) {
        this.program = program;
        program.procedures().stream()
                .flatMap(procedure -> procedure.blocks().stream())
                .flatMap(block -> block.steps().stream())
                .forEach(step -> noteTimed(step.operands()));
    }

    private void noteTimed(List<Expr> exprs) {
        for (Expr expr : exprs) {
            if (expr instanceof Expr.Invoke invoke && invoke.builtin().effect().needsFuel()) {
                Builtin.Linkage linkage = invoke.builtin().linkage();
                timedMethods.add(linkage.owner() + linkage.method() + linkage.descriptor());
            }
            noteTimed(expr.operands());
        }
    }

    /** The program with its entry, safepoints and handlers led through here, until {@link #forget}. */
    ProgramClass attach(Map<String, byte[]> classes) {
        Map<String, byte[]> hooked = new LinkedHashMap<>();
        classes.forEach((name, file) -> hooked.put(name, hook(file)));
        ProgramClass loaded = ProgramLoader.define(hooked);
        TRACES.put(loaded.instantiate(null, library -> null).code().getClass(), this);
        return loaded;
    }

    void forget() {
        TRACES.values().remove(this);
    }

    void replay() {
        replaying = true;
        timed = 0;
    }

    /** A hash of the variables as the last run left them. */
    long finalMemory() {
        return machine == null ? 0 : memory();
    }

    int marksLeft() {
        return marks.size();
    }

    private byte[] hook(byte[] file) {
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, 0);
        for (MethodNode method : List.copyOf(type.methods)) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call
                        && call.owner.equals(CORE)
                        && call.name.matches("safepoint|caught")) {
                    call.setOpcode(Opcodes.INVOKESTATIC);
                    call.owner = SELF;
                    call.desc = "(L" + CORE + ";" + call.desc.substring(1);
                } else if (instruction instanceof MethodInsnNode call
                        && timedMethods.contains(call.owner + call.name + call.desc)) {
                    method.instructions.insertBefore(call, new VarInsnNode(Opcodes.ALOAD, 0));
                    method.instructions.insertBefore(
                            call, new MethodInsnNode(Opcodes.INVOKESTATIC, SELF, "timed", "(Ljava/lang/Object;)V"));
                }
            }
            method.maxStack++;
            if (method.name.equals("enter") && method.desc.equals("(III)I")) {
                method.name = "enterCompiled";
                type.interfaces.add(Compiled.class.getName().replace('.', '/'));
                org.objectweb.asm.MethodVisitor enter =
                        type.visitMethod(Opcodes.ACC_PUBLIC, "enter", "(III)I", null, null);
                enter.visitVarInsn(Opcodes.ALOAD, 0);
                enter.visitVarInsn(Opcodes.ILOAD, 1);
                enter.visitVarInsn(Opcodes.ILOAD, 2);
                enter.visitVarInsn(Opcodes.ILOAD, 3);
                enter.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "enter", "(L" + type.superName + ";III)I", false);
                enter.visitInsn(Opcodes.IRETURN);
                enter.visitMaxs(4, 4);
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static Trace of(Core core) {
        Trace trace = TRACES.get(((Machine) core).loaded().orElseThrow().code().getClass());
        trace.machine = (Machine) core;
        return trace;
    }

    public static int enter(CompiledProgram code, int entry, int fuel, int depth) throws IllegalAccessException {
        Trace trace = of(code.core);
        Interpreter oracle = trace.replaying ? trace.interpreter() : null;
        int outer = ENTRY.get();
        ENTRY.set(entry);
        try {
            return oracle != null
                    ? oracle.enter(entry, fuel, depth)
                    : ((Compiled) code).enterCompiled(entry, fuel, depth);
        } catch (Fault fault) {

            trace.unwound();
            throw fault;
        } finally {
            ENTRY.set(outer);
        }
    }

    public static int safepoint(Core core, int fuel, int depth, int site) {
        Trace trace = of(core);
        trace.marks.add(
                new Mark(trace.machine.tokens() + core.fuel - fuel, ENTRY.get(), depth, trace.memory(), trace.timed));
        return core.safepoint(fuel, depth, site);
    }

    public static void timed(Object code) {
        TRACES.get(code.getClass()).timed();
    }

    @Override
    public void timed() {
        timed++;
    }

    public static void caught(Core core, Fault fault) {
        of(core).unwound();
        core.caught(fault);
    }

    @SuppressWarnings("ReferenceEquality") // A restart makes an equal instance with other variables.
    private Interpreter interpreter() throws IllegalAccessException {
        Instance instance = machine.loaded().orElseThrow();
        if (instance != interpreted) {
            interpreted = instance;
            interpreter = new Interpreter(program, instance, this);
        }
        return interpreter;
    }

    private long memory() {
        return machine.loaded().orElseThrow().fingerprint(true);
    }

    @Override
    public void between(int depth) {
        while (!marks.isEmpty()
                && marks.peek().tokens == machine.tokens()
                && marks.peek().equals(new Mark(machine.tokens(), ENTRY.get(), depth, memory(), timed))) {
            marks.remove();
            // In straight code the machine skips no iterations, so those that it skipped for the compiled code are
            // checked.
            machine.fuel = machine.safepoint(machine.fuel, depth, SafepointSite.of(SafepointSite.Kind.STRAIGHT, 0, 0));
        }
        if (!marks.isEmpty() && marks.peek().depth != FAULT && marks.peek().tokens < machine.tokens()) {
            throw new AssertionError("the interpreter never was as the compiled code at " + marks.peek());
        }
        if (machine.fuel < -100_000_000) {
            throw new AssertionError("the interpreter runs on where the compiled code has stopped");
        }
    }

    @Override
    public void unwound() {
        if (replaying) {
            machine.fuel += (int) (machine.tokens() - nextFault().tokens);
        } else {
            marks.add(new Mark(machine.tokens(), 0, FAULT, 0, 0));
        }
    }

    @Override
    public void recovered() {
        nextFault();
    }

    private Mark nextFault() {
        assertThat(marks.peek())
                .as("what the compiled code did where the interpreter has a fault")
                .isNotNull()
                .matches(mark -> mark.depth == FAULT);
        return marks.remove();
    }
}
