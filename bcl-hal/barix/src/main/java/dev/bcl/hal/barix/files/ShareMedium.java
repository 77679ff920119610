package dev.bcl.hal.barix.files;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.FileTree;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The 2004 edition's {@code C_R://host/share/path}, with {@code C_W} to write and {@code C_D} to search a directory. */
public final class ShareMedium implements Medium {
    private final Machine machine;
    private final Map<String, FileTree> shares;

    public ShareMedium(Machine machine, Map<String, FileTree> shares) {
        this.machine = machine;
        this.shares = shares;
    }

    @Override
    public List<String> schemes() {
        return List.of("C_R", "C_W", "C_D");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        // A host folder needs no user and password, and no message may show them.
        int credentials = argument.indexOf('@');
        String location = credentials < 0 ? argument : argument.substring(0, credentials);
        String[] parts = location.split("/", 5);
        if (!location.startsWith("//") || parts.length < 4) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "\"" + location + "\" is no path on a share; write " + scheme + "://host/share/path");
        }
        String share = (parts[2] + "/" + parts[3]).toLowerCase(Locale.ROOT);
        FileTree tree = shares.get(share);
        if (tree == null) {
            throw new OpenFailure(
                    "no host folder stands for the share " + share + "; name one with --share " + share + "=DIR");
        }
        String path = parts.length > 4 ? parts[4] : "";
        String place = "on the share " + share;
        if (scheme.equals("C_W")) {
            return new FileStream(machine, Edition.OF_2004, PlainFile.created(tree, path, place), FileMode.DISK_WRITE);
        }
        if (scheme.equals("C_R")) {
            return new FileStream(machine, Edition.OF_2004, PlainFile.existing(tree, path, place), FileMode.DISK_READ);
        }
        if (!PlainFile.isDirectory(tree, path)) {
            throw new OpenFailure("there is no directory \"" + path + "\" " + place);
        }
        return new ShareDirectory(machine, tree.list(path));
    }
}
