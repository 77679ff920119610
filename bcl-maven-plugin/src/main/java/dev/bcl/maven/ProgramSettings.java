package dev.bcl.maven;

import java.util.ArrayList;
import java.util.List;

/** A {@code <program>} in the plugin's configuration. Maven fills in the fields. */
public final class ProgramSettings {
    /** The main file, from the source folder. */
    String source = "";

    /** What its class and its jar are called. */
    String name = "";

    String dialect = "";
    String target = "";

    /** Options of {@code bcl run}, as the defaults of its jar and of {@code bcl:run}. */
    List<String> options = new ArrayList<>();

    /** Called by Maven. */
    public ProgramSettings() {}
}
