package dev.bcl.codegen.emit;

import dev.bcl.base.program.ProgramInfo;
import dev.bcl.codegen.passes.Dispatcher;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a program's classes: one with the variables and as much code as fits, and more for the rest of the code. */
public final class ClassAssembler {

    /** A string constant holds 65,535 bytes, and a character can take three. */
    private static final int INFO_PIECE = 20_000;

    private final Program program;
    private final Members members;
    private final Map<String, ClassWriter> classes = new LinkedHashMap<>();

    /** An assembler for a program that has been through the passes. */
    public ClassAssembler(Program program, String className) {
        this.program = program;
        this.members = new Members(program, className.replace('.', '/'));
    }

    /** Class files by binary name; the first is the program's own class. */
    public Map<String, byte[]> assemble() {
        ClassWriter main = writer(members.main);
        Map<String, ProgramInfo.Routine> routines = new LinkedHashMap<>();
        for (Procedure procedure : program.procedures()) {
            MethodVisitor method = writer(members.home(procedure.name()))
                    .visitMethod(
                            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                            procedure.name(),
                            members.descriptor(procedure),
                            null,
                            null);
            int firstLine = new MethodEmitter(procedure, program.rules().maxDepth(), members, method).emit();
            routines.put(procedure.name(), new ProgramInfo.Routine(procedure.title(), firstLine));
        }
        fields(main);
        constructor(main);
        enter(main);
        info(main, describe(routines).format());
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Map.Entry<String, ClassWriter> entry : classes.entrySet()) {
            entry.getValue().visitEnd();
            files.put(entry.getKey().replace('/', '.'), entry.getValue().toByteArray());
        }
        return files;
    }

    private ClassWriter writer(String name) {
        ClassWriter writer = classes.get(name);
        if (writer == null) {
            // Each local has a slot of its own and one type, so computing frames never has to load a class.
            writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
            String base = name.equals(members.main) ? Descriptors.BASE : "java/lang/Object";
            writer.visit(
                    Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, base, null);
            writer.visitSource(program.files().get(0).baseName(), null);
            classes.put(name, writer);
        }
        return writer;
    }

    /** Synthetic members are hidden from Java source, so none of them becomes an interface to keep. */
    private void fields(ClassWriter main) {
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;
        for (Map.Entry<Variable, String> field : members.fields().entrySet()) {
            main.visitField(
                            access,
                            field.getValue(),
                            Descriptors.of(field.getKey().type()),
                            null,
                            null)
                    .visitEnd();
        }
        for (Map.Entry<String, String> library : members.libraries().entrySet()) {
            main.visitField(access, library.getValue(), "L" + library.getKey() + ";", null, null)
                    .visitEnd();
        }
    }

    private static void constructor(ClassWriter main) {
        String descriptor = "(" + Descriptors.CORE_TYPE + ")V";
        MethodVisitor out =
                main.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "<init>", descriptor, null, null);
        out.visitCode();
        out.visitVarInsn(Opcodes.ALOAD, 0);
        out.visitVarInsn(Opcodes.ALOAD, 1);
        out.visitMethodInsn(Opcodes.INVOKESPECIAL, Descriptors.BASE, "<init>", descriptor, false);
        finish(out, Opcodes.RETURN);
    }

    private void enter(ClassWriter main) {
        MethodVisitor out = main.visitMethod(Opcodes.ACC_PUBLIC, "enter", "(III)I", null, null);
        out.visitCode();
        out.visitVarInsn(Opcodes.ALOAD, 0);
        out.visitVarInsn(Opcodes.ILOAD, 1);
        out.visitVarInsn(Opcodes.ILOAD, 2);
        out.visitVarInsn(Opcodes.ILOAD, 3);
        out.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                members.home(Dispatcher.NAME),
                Dispatcher.NAME,
                members.descriptor(members.procedure(Dispatcher.NAME)),
                false);
        finish(out, Opcodes.IRETURN);
    }

    private void info(ClassWriter main, String text) {
        MethodVisitor out = main.visitMethod(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                ProgramInfo.METHOD,
                "()[" + Descriptors.STRING,
                null,
                null);
        Code code = new Code(out, members, List.of());
        int pieces = (text.length() - 1) / INFO_PIECE + 1;
        out.visitCode();
        code.push(pieces);
        out.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/String");
        for (int i = 0; i < pieces; i++) {
            out.visitInsn(Opcodes.DUP);
            code.push(i);
            out.visitLdcInsn(text.substring(i * INFO_PIECE, Math.min(text.length(), (i + 1) * INFO_PIECE)));
            out.visitInsn(Opcodes.AASTORE);
        }
        finish(out, Opcodes.ARETURN);
    }

    private static void finish(MethodVisitor out, int returnOpcode) {
        out.visitInsn(returnOpcode);
        out.visitMaxs(0, 0);
        out.visitEnd();
    }

    private ProgramInfo describe(Map<String, ProgramInfo.Routine> routines) {
        List<ProgramInfo.SourceName> files = new ArrayList<>();
        for (Map.Entry<SourceFile, Integer> file : members.bases().entrySet()) {
            files.add(new ProgramInfo.SourceName(file.getKey().name(), file.getValue()));
        }
        List<ProgramInfo.Global> globals = new ArrayList<>();
        for (Map.Entry<Variable, String> field : members.fields().entrySet()) {
            Variable global = field.getKey();
            if (global.isScratch()) {
                continue;
            }
            globals.add(
                    new ProgramInfo.Global(global.name(), global.isVisible(), field.getValue(), global.dimensions()));
        }
        Program.Rules rules = program.rules();
        return new ProgramInfo(
                program.files().get(0).stem(),
                program.dialect(),
                new ProgramInfo.ErrorNumbers(rules.divisionError(), rules.indexError(), rules.depthError()),
                files,
                globals,
                routines,
                List.copyOf(members.libraries().values()),
                program.metadata());
    }
}
