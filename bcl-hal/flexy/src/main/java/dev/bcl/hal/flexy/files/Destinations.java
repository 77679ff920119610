package dev.bcl.hal.flexy.files;

import java.util.function.Consumer;

/** Where a file that the device has fetched can go: into its folders, or to one of the root's files that change it. */
public interface Destinations {
    /** What takes the content for a path. Both this and that raise an error if they cannot. */
    Consumer<String> of(String path);
}
