package dev.bcl.engine.device;

import dev.bcl.engine.index.TargetSpec;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.state.FileSource;
import java.util.Locale;

/**
 * All that a device needs of a compiled program. Any number of devices can share one.
 *
 * @param loader finds the target's class
 * @param files the files that the device starts with, unless the user names others
 */
public record Application(
        ProgramClass main, TargetSpec target, ClassLoader loader, Successors successors, FileSource files) {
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
        return new Application(main, target, loader, successors, others);
    }

    /** A name as programs are looked up: in lower case, and without the extension of a source or tokenized file. */
    public static String successorKey(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return lower.endsWith(".tok") || lower.endsWith(".bas") || lower.endsWith(".bcl")
                ? lower.substring(0, lower.lastIndexOf('.'))
                : lower;
    }
}
