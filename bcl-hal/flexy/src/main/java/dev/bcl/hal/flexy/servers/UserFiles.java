package dev.bcl.hal.flexy.servers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.hal.io.ftp.FtpFiles;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.state.FileSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What one user reaches over FTP: the root's files, and {@code /usr}. */
record UserFiles(RootFiles root, DeviceFiles files, Set<Right> rights) implements FtpFiles {
    private static final String USER = "/usr";

    private static boolean isUsers(String path) {
        return (path + "/").startsWith(USER + "/");
    }

    private static DevicePath inUsers(String path) {
        if (!isUsers(path)) {
            throw new IllegalArgumentException("that can be done only under " + USER);
        }
        return refusing(() -> DevicePath.of(path));
    }

    private static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Fault fault) {
            throw new IllegalArgumentException(fault.getMessage(), fault);
        }
    }

    private void require(Right right) {
        if (!rights.contains(right)) {
            throw new IllegalArgumentException(right.refusal());
        }
    }

    @Override
    public Optional<FileSource.Entry> find(String path) {
        if (isUsers(path) || path.equals("/")) {
            return files.find(inUsers(path.equals("/") ? USER : path));
        }
        return list("/").stream()
                .filter(entry -> path.equals("/" + entry.name()))
                .findFirst();
    }

    @Override
    public List<FileSource.Entry> list(String folder) {
        if (isUsers(folder)) {
            DevicePath path = inUsers(folder);
            return files.list(path).stream()
                    .flatMap(name -> files.find(path.child(name)).stream())
                    .toList();
        }
        return Stream.concat(
                        Stream.of(new FileSource.Entry("usr", true, 0)),
                        RootFiles.names().stream().map(name -> new FileSource.Entry(name, false, UNKNOWN_SIZE)))
                .toList();
    }

    @Override
    public byte[] read(String path) {
        return refusing(() -> isUsers(path) ? files.read(inUsers(path)) : root.read(path.substring(1)))
                .getBytes(ISO_8859_1);
    }

    @Override
    public int admit(String path) {
        if (!isUsers(path)) {
            require(path.equals("/inst_val.txt") ? Right.WRITE_TAGS : Right.CONFIGURE);
            if (root.writer(path.substring(1)).isEmpty()) {
                throw new IllegalArgumentException("the root takes program.bas, remote.bas, config.txt, comcfg.txt,"
                        + " var_lst.txt, var_lst.csv and inst_val.txt; other files go under " + USER);
            }
        }
        return Texts.MAX_LENGTH;
    }

    @Override
    public void write(String path, byte[] content) {
        refusing(() -> {
            root.of(path).accept(new String(content, ISO_8859_1));
            return true;
        });
    }

    @Override
    public void delete(String path) {
        check(files.delete(inUsers(path)), path + " cannot be deleted; a folder must be empty");
    }

    @Override
    public void makeFolder(String path) {
        check(files.makeFolder(inUsers(path)), path + " exists, or the folder above it does not");
    }

    @Override
    public void rename(String from, String to) {
        check(refusing(() -> files.move(inUsers(from), inUsers(to))), to + " exists, or its folder does not");
    }

    private static void check(boolean done, String otherwise) {
        if (!done) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
