package dev.bcl.engine.device;

import dev.bcl.engine.index.TargetSpec;
import dev.bcl.hal.io.device.ProgramStore;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.state.FileSource;
import java.util.Locale;
import java.util.Optional;

/**
 * All that a device needs of a compiled program. Any number of devices can share one.
 *
 * @param loader finds the user's extensions
 * @param files the files that the device starts with, unless the user names others
 */
public record Application(
        ProgramClass main,
        TargetSpec target,
        ClassLoader loader,
        Successors successors,
        FileSource files,
        Installer installer) {

    /** An application that comes without the compiler. */
    public Application(
            ProgramClass main, TargetSpec target, ClassLoader loader, Successors successors, FileSource files) {
        this(main, target, loader, successors, files, upload -> {
            throw new IllegalArgumentException(
                    "a packaged program has no compiler for another; start it with 'bcl run'");
        });
    }

    /** Compiles what is uploaded to a device. */
    public interface Installer {
        /** Throws an {@link IllegalArgumentException} with a message for the user, if it has no program that can run. */
        Application install(ProgramStore.Upload upload);

        /** The text that it has compiled this application from. */
        default Optional<String> source() {
            return Optional.empty();
        }
    }

    /** The programs that a program can start when it ends. */
    public interface Successors {
        /**
         * The program of a name.
         *
         * @throws IllegalArgumentException with a message for the user, if it is missing or wrong
         */
        ProgramClass find(String name);
    }

    public Application withFiles(FileSource others) {
        return new Application(main, target, loader, successors, others, installer);
    }

    public Application withSuccessors(Successors others) {
        return new Application(main, target, loader, others, files, installer);
    }

    /** A name as programs are looked up: in lower case, and without the extension of a source or tokenized file. */
    public static String successorKey(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return lower.endsWith(".tok") || lower.endsWith(".bas") || lower.endsWith(".bcl")
                ? lower.substring(0, lower.lastIndexOf('.'))
                : lower;
    }
}
