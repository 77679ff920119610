package dev.bcl.hal.barix.files;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code C_R:usb:///path}, with {@code C_W} to write and {@code C_A} to append; DELETE and RENAME. */
@Library({"bcl", "bcl-2004"})
public final class UsbDisk implements Medium {
    private static final String DEVICE = "usb://";
    private static final String PLACE = "on the USB disk";

    private final Machine machine;
    private final Hardware hardware;
    private final State state;
    private final FileSource initial;
    private final List<PlainFile> opened = new ArrayList<>();
    private @Nullable FileTree tree;

    public UsbDisk(Machine machine, Hardware hardware, State state, FileSource initial) {
        this.machine = machine;
        this.hardware = hardware;
        this.state = state;
        this.initial = initial;
    }

    @Override
    public List<String> schemes() {
        return List.of("C_R", "C_W", "C_A");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        String path = path(argument);
        FileTree disk = disk();
        FileMode fileMode = switch (scheme) {
            case "C_W" -> FileMode.DISK_WRITE;
            case "C_A" -> FileMode.DISK_APPEND;
            default -> FileMode.DISK_READ;
        };
        if (!fileMode.writes && PlainFile.isDirectory(disk, path)) {
            return new UsbDirectory(machine, disk.list(path));
        }
        boolean fresh = fileMode == FileMode.DISK_WRITE || (fileMode.writes && !PlainFile.exists(disk, path));
        PlainFile file = fresh
                ? PlainFile.created(disk, path, PLACE)
                : PlainFile.existing(disk, path, PLACE + "; supply it with --files");
        opened.removeIf(other -> !other.isOpen());
        opened.add(file);
        return new FileStream(machine, Edition.CURRENT, file, fileMode);
    }

    @Builtin(
            name = "DELETE",
            effect = Effect.TIMED,
            only = "bcl",
            needs = Features.USB,
            usage = "DELETE path$",
            summary = "Deletes a closed file from the USB disk.")
    public void delete(String name) {
        try {
            if (disk().delete(closedFile(name))) {
                machine.progressed();
            }
        } catch (OpenFailure e) {
            machine.reporter().notice("DELETE does nothing: " + e.getMessage());
        }
    }

    @Builtin(
            name = "RENAME",
            effect = Effect.TIMED,
            only = "bcl",
            needs = Features.USB,
            usage = "RENAME path$, name$",
            summary = "Gives a closed file on the USB disk a new 8.3 name in the same directory.")
    public void rename(String name, String newName) {
        if (!ShortNames.isShort(newName)) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "\"" + newName + "\" is no 8.3 name; give RENAME a short name without a directory");
        }
        try {
            String path = closedFile(name);
            if (!disk().rename(path, path.substring(0, path.lastIndexOf('/') + 1) + newName)) {
                throw new OpenFailure("the name \"" + newName + "\" is in use");
            }
            machine.progressed();
        } catch (OpenFailure e) {
            machine.reporter().notice("RENAME does nothing: " + e.getMessage());
        }
    }

    /** Unconfirmed: a file that is missing or open is left alone, with no error. */
    private String closedFile(String name) throws OpenFailure {
        String path = PlainFile.existing(disk(), path(name), PLACE).path;
        for (PlainFile file : opened) {
            if (file.isOpen() && file.path.equalsIgnoreCase(path)) {
                throw new OpenFailure("\"" + path + "\" is open; CLOSE it first");
            }
        }
        return path;
    }

    private String path(String name) throws OpenFailure {
        if (!name.regionMatches(true, 0, DEVICE, 0, DEVICE.length())) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "a path on the USB disk starts with usb:///; network shares need the dialect bcl-2004");
        }
        return ShortNames.expand(disk(), name.substring(DEVICE.length()));
    }

    private FileTree disk() throws OpenFailure {
        if (!hardware.has(Features.USB)) {
            throw new OpenFailure(hardware.lacks("USB disk"));
        }
        if (tree == null) {
            tree = state.files("usb", initial);
        }
        return tree;
    }
}
