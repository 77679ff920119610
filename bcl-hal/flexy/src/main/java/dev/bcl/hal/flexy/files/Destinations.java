package dev.bcl.hal.flexy.files;

import java.util.function.Consumer;

/** Where a file that the device has fetched can go: into its folders, or to one of the root's files that change it. */
public interface Destinations {
    /**
     * The writer of the file at a path. This method raises an error for a wrong path, and the writer for a failed
     * write.
     */
    Consumer<String> of(String path);
}
