package dev.bcl.hal.barix.files;

import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code F_R:name}, {@code F_W:name} and {@code F_A:name}: the files in flash. */
public final class FlashMedium implements Medium {
    private final Machine machine;
    private final Edition edition;
    private final Hardware hardware;
    private final State state;
    private final FileSource initial;
    private @Nullable FileTree tree;

    public FlashMedium(Machine machine, Edition edition, Hardware hardware, State state, FileSource initial) {
        this.machine = machine;
        this.edition = edition;
        this.hardware = hardware;
        this.state = state;
        this.initial = initial;
    }

    /** The flash file system. It is opened at first use, so that a program without files does not pay for it. */
    public FileTree files() {
        if (tree == null) {
            tree = state.files("flash", initial);
        }
        return tree;
    }

    @Override
    public List<String> schemes() {
        return edition == Edition.OF_2004 ? List.of("F_R") : List.of("F_R", "F_W", "F_A");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        FileMode fileMode = switch (scheme) {
            case "F_W" -> FileMode.FLASH_WRITE;
            case "F_A" -> FileMode.FLASH_APPEND;
            default -> FileMode.FLASH_READ;
        };
        if (fileMode.writes && !hardware.has(Features.FLASH_WRITE)) {
            throw new OpenFailure(hardware.lacks("flash that a program can write"));
        }
        PlainFile file = PlainFile.existing(files(), argument.strip(), "in flash; supply it with --files");
        if (ReservedFile.hasHeader(file)) {
            ReservedFile reserved = new ReservedFile(file);
            if (fileMode == FileMode.FLASH_WRITE) {
                reserved.truncate();
            }
            return new FileStream(machine, edition, reserved, fileMode);
        }
        if (fileMode.writes) {
            throw new OpenFailure(
                    "the flash file \"" + file.path + "\" is read-only; start it with the line <*>, ended by CR LF");
        }
        return new FileStream(machine, edition, file, fileMode);
    }
}
