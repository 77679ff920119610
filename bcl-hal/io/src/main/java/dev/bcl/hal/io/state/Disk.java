package dev.bcl.hal.io.state;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes to the host's disk that a crash cannot leave half done. */
final class Disk {
    private Disk() {}

    /** Replaces a file by way of a scratch file beside it, which may be left from a crash. */
    static void replace(Path file, byte[] data, String scratchName) throws IOException {
        Path scratch = file.resolveSibling(scratchName);
        Files.deleteIfExists(scratch);
        try {
            try (FileChannel channel = FileChannel.open(scratch, CREATE_NEW, WRITE)) {
                write(channel, 0, ByteBuffer.wrap(data));
                channel.force(true);
            }
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            try {
                Files.deleteIfExists(scratch);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        syncParent(file);
    }

    static void write(FileChannel channel, long position, ByteBuffer data) throws IOException {
        for (long at = position; data.hasRemaining(); ) {
            at += channel.write(data, at);
        }
    }

    static void createDirectories(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Path parent = directory.toAbsolutePath().getParent();
            if (parent != null) {
                createDirectories(parent);
            }
            Files.createDirectories(directory);
            syncParent(directory);
        }
    }

    /** Makes a new or removed name outlast a power cut. */
    static void syncParent(Path file) {
        try (FileChannel directory = FileChannel.open(file.toAbsolutePath().resolveSibling(""), READ)) {
            directory.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot sync a directory.
        }
    }
}
