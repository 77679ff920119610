package dev.bcl.hal.io.ftp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.state.FileSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The FTP commands that work on files and folders, and the working folder of one session. */
final class FileCommands {
    private final FtpFiles files;
    private String current = "/";
    private @Nullable String renameSource;
    private int restartOffset;

    FileCommands(FtpFiles files) {
        this.files = files;
    }

    /** The reply to a command that needs no data connection. */
    String answer(String verb, String argument) {
        String path = resolve(verb.equals("CDUP") ? ".." : argument);
        String from = renameSource;
        renameSource = null;
        switch (verb) {
            case "PWD", "XPWD" -> {
                return "257 " + quote(current);
            }
            case "MKD", "XMKD" -> {
                files.makeFolder(path);
                return "257 " + quote(path);
            }
            case "SIZE" -> {
                long size = require(path, false).size();
                return size == FtpFiles.UNKNOWN_SIZE ? "504 That file is made when it is read" : "213 " + size;
            }
            case "REST" -> {
                if (!argument.matches("\\d{1,9}")) {
                    return "501 REST takes a number";
                }
                restartOffset = Integer.parseInt(argument);
                return "350 Go on";
            }
            case "RNFR" -> {
                existing(path);
                renameSource = path;
                return "350 Go on with RNTO";
            }
            case "RNTO" -> {
                if (from == null) {
                    return "503 RNFR comes first";
                }
                files.rename(from, path);
            }
            case "CWD", "CDUP" -> {
                require(path, true);
                current = path;
            }
            case "DELE", "RMD", "XRMD" -> {
                require(path, !verb.equals("DELE"));
                files.delete(path);
            }
            default -> {
                return "502 This server does not have that command";
            }
        }
        return "250 Done";
    }

    /** Starts the transfer for RETR, STOR, APPE, LIST or NLST. */
    FileTransfer begin(String verb, String argument) {
        int from = restartOffset;
        restartOffset = 0;
        if (verb.equals("LIST") || verb.equals("NLST")) {
            return new FileTransfer.Sending(list(resolve(argument.replaceFirst("^-\\w+ *", "")), verb.equals("LIST")));
        }
        String path = resolve(argument);
        if (verb.equals("RETR")) {
            require(path, false);
            byte[] content = files.read(path);
            return new FileTransfer.Sending(
                    Arrays.copyOfRange(content, Math.min(from, content.length), content.length));
        }
        int maxBytes = files.admit(path);
        boolean appends = verb.equals("APPE");
        byte[] old = (appends || from > 0) && files.find(path).isPresent() ? files.read(path) : new byte[0];
        return new FileTransfer.Receiving(
                appends ? old : Arrays.copyOf(old, Math.min(from, old.length)),
                maxBytes,
                content -> files.write(path, content));
    }

    /**
     * A folder listing. The detailed form is that of {@code ls -l}, which clients can parse. A device keeps no file
     * dates.
     */
    private byte[] list(String path, boolean detailed) {
        FileSource.Entry named = existing(path);
        StringBuilder lines = new StringBuilder();
        for (FileSource.Entry entry : named.directory() ? files.list(path) : List.of(named)) {
            if (detailed) {
                lines.append(entry.directory() ? "drwxr-xr-x" : "-rw-r--r--")
                        .append(String.format(
                                Locale.ROOT, " 1 device device %9d Jan  1  1970 ", Math.max(0, entry.size())));
            }
            lines.append(entry.name().replaceAll("\\p{Cntrl}", "?")).append("\r\n");
        }
        return lines.toString().getBytes(ISO_8859_1);
    }

    private FileSource.Entry existing(String path) {
        return files.find(path).orElseThrow(() -> new IllegalArgumentException("there is no " + path));
    }

    private FileSource.Entry require(String path, boolean folder) {
        FileSource.Entry entry = existing(path);
        if (entry.directory() != folder) {
            throw new IllegalArgumentException(path + (folder ? " is not a folder" : " is a folder"));
        }
        return entry;
    }

    private String resolve(String given) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : ((given.startsWith("/") ? "" : current + "/") + given).split("/", 0)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return "/" + String.join("/", names);
    }

    private static String quote(String path) {
        return '"' + path.replace("\"", "\"\"") + '"';
    }
}
