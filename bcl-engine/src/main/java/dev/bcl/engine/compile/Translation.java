package dev.bcl.engine.compile;

import dev.bcl.base.failures.UsageException;
import dev.bcl.codegen.CodeGenerator;
import dev.bcl.codegen.emit.Disassembler;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.engine.options.OptionCheck;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.ir.Printer;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.source.Archive;
import dev.bcl.frontend.source.Diagnostic;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SourceFiles;
import dev.bcl.hal.io.device.ProgramStore;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.state.FileSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * A source file after the front end.
 *
 * @param toolchain the settings with the dialect and target that were chosen
 * @param program empty if there were errors
 */
public record Translation(
        Toolchain toolchain,
        Dialect dialect,
        TargetSpec target,
        SourceFile source,
        Optional<Program> program,
        List<Diagnostic> diagnostics) {
    private static final String PACKAGE = "bcl.programs.";

    /** The errors and warnings, without the advice that only a check gives. */
    public List<Diagnostic> problems() {
        List<Diagnostic> problems = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() != Diagnostic.Severity.ADVICE) {
                problems.add(diagnostic);
            }
        }
        return problems;
    }

    /** A message for each setting that has no effect on its target. */
    public List<String> optionWarnings(List<Setting> settings) {
        return new OptionCheck().add("", target, dialect.id(), settings).warnings();
    }

    /** A name for the program's class, made from the file's: {@code door-lock.bas} gives {@code bcl.programs.DoorLock}. */
    public String className() {
        return PACKAGE + javaName(source.stem());
    }

    /** Any name as that of a class. */
    public static String javaName(String words) {
        StringBuilder name = new StringBuilder();
        boolean startsWord = true;
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            boolean kept = c < 128 && Character.isLetterOrDigit(c);
            if (kept) {
                name.append(startsWord ? Character.toUpperCase(c) : c);
            }
            startsWord = !kept;
        }
        return (name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Program" : "") + name;
    }

    /** Class files by binary name, the program's own class first. */
    public Map<String, byte[]> classes(String className) {
        Map<String, byte[]> classes =
                new LinkedHashMap<>(new CodeGenerator().generate(program.orElseThrow(), className));
        classes.putAll(toolchain.extensions().functions(dialect, target).classes());
        return classes;
    }

    /** The same with its IR changed. */
    public Translation withProgram(Program changed) {
        return new Translation(toolchain, dialect, target, source, Optional.of(changed), diagnostics);
    }

    /** The IR as it is emitted. */
    public String printIr() {
        return Printer.print(new CodeGenerator().optimize(program.orElseThrow()));
    }

    public String printBytecode() {
        return Disassembler.print(classes(className()).values());
    }

    /** The program ready to run. Those that it starts are compiled when they are first needed. */
    public Application load() {
        ClassLoader loader = toolchain.extensions().loader();
        ProgramClass main = ProgramLoader.define(classes(className()), loader);
        Map<String, ProgramClass> started =
                new ConcurrentHashMap<>(Map.of(Application.successorKey(source.stem()), main));
        Application.Successors successors = name -> started.computeIfAbsent(Application.successorKey(name), key -> {
            Translation next = successor(key);
            return ProgramLoader.define(next.classes(next.className()), loader);
        });
        return new Application(main, target, loader, successors, files(), new Application.Installer() {
            @Override
            public Application install(ProgramStore.Upload upload) {
                return Translation.this.install(upload);
            }

            @Override
            public Optional<String> source() {
                return Optional.of(String.join("\r\n", source.lines()).stripTrailing() + "\r\n");
            }
        });
    }

    private Application install(ProgramStore.Upload upload) {
        try {
            Archive archive = new Archive(upload.name(), upload.files());
            // A dialect without an archive format takes one source file.
            Translation uploaded = toolchain.translate(
                    dialect.archives().isPresent()
                            ? dialect.archives().get().main(archive)
                            : archive.source(upload.files().keySet().iterator().next()));
            if (uploaded.program.isEmpty()) {
                throw new UsageException(uploaded.problems().stream()
                        .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR)
                        .findFirst()
                        .map(Object::toString)
                        .orElse("it has errors"));
            }
            return uploaded.load();
        } catch (SourceException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** What the device starts with: the files of the archive that the program is in. */
    public FileSource files() {
        return source.archive().isPresent()
                ? FileSources.of(source.archive().get().files())
                : FileSources.empty();
    }

    /**
     * The program of a name, from the source file beside this one.
     *
     * @throws UsageException if it is missing or has errors
     */
    public Translation successor(String key) {
        SourceFile file = successorFile(key)
                .orElseThrow(() -> new UsageException(
                        "there is no " + key + "." + dialect.extensions().get(0) + " beside " + source.name()));
        Translation next = toolchain.translate(file);
        if (next.program.isEmpty()) {
            throw new UsageException(file.name() + " has errors:"
                    + next.problems().stream().map(problem -> "\n" + problem).collect(Collectors.joining()));
        }
        return next;
    }

    public boolean hasSuccessor(String key) {
        return successorFile(key).isPresent();
    }

    private Optional<SourceFile> successorFile(String key) {
        try {
            if (key.contains("/") || key.contains("\\")) {
                return Optional.empty();
            }
            Optional<SourceFile> deployed = dialect.archives().flatMap(format -> format.successor(source, key));
            if (deployed.isPresent()) {
                return deployed;
            }
            for (String extension : dialect.extensions()) {
                Optional<SourceFile> file = SourceFiles.beside(source, key + "." + extension);
                if (file.isPresent()) {
                    return file;
                }
            }
            return Optional.empty();
        } catch (SourceException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
