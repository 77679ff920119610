package dev.bcl.hal.io.device;

import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.TargetStep;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A kind of device. A target is a public class with a public constructor without parameters, and a {@link TargetInfo}.
 * Shared code learns all that is special about a family from these methods.
 */
public interface Target {
    /**
     * A file that stands for an option without being named.
     *
     * @param configFiles the names, in lower case, of all files there that are configuration, and so no pages or data
     */
    record ProjectConfig(String option, String file, Set<String> configFiles) {}

    /** Builds the hardware of one device. It must not open anything outside before its program does. */
    Board build(Machine machine, Wiring wiring, Changes changes);

    /**
     * The options that it has of those that only some targets have: its family's own, and the shared ones that are
     * {@link OptionSpec.Trait#PER_TARGET}. The build copies them into the index.
     */
    default List<OptionSpec> options() {
        return List.of();
    }

    /** The scenario steps that it adds. The build copies their keys into the index. */
    default List<StepKind<TargetStep>> steps() {
        return List.of();
    }

    /** The names of the points that its {@link OptionSpec.Trait#PROGRAM_FILE} options declare, if they list any. */
    default Optional<Set<String>> declaredPoints(TargetOptions options) {
        return Optional.empty();
    }

    /**
     * The device's configuration beside a program in a project's source folder, if there is any.
     *
     * @param beside reads a file in the program's folder by its name in any letter case
     */
    default Optional<ProjectConfig> projectConfig(Function<String, Optional<byte[]>> beside) {
        return Optional.empty();
    }

    /** For a packaged program: a value for a {@link OptionSpec.Trait#PROGRAM_FILE} option that needs no file. */
    default String embed(String option, TargetOptions options) {
        throw new IllegalStateException(getClass().getName() + " cannot embed --" + option);
    }

    /** Whether the file that {@link #embed} puts into a packaged program holds passwords. */
    default boolean holdsPasswords(String option, TargetOptions options) {
        return false;
    }

    /** What its libraries load by name, which a runnable jar would otherwise lack. */
    default List<LibraryNeed> libraryNeeds() {
        return List.of();
    }
}
