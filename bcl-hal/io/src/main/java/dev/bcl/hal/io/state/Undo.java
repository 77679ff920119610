package dev.bcl.hal.io.state;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Makes a change whole or void that takes the host several steps, between which a process can be killed. What the change
 * overwrites is noted in a file first. While that file is there, the change does not count.
 */
final class Undo {
    static final String FILE = "undo";

    /** A stretch of a file that is about to be written. The file may grow, or be new. */
    record Stretch(Path file, long position, int length) {}

    interface Change {
        void make() throws IOException;
    }

    private static final long ABSENT = -1;

    private final Path folder;
    private final Path note;
    private boolean unsettled;

    Undo(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        this.note = this.folder.resolve(FILE);
    }

    /**
     * Makes a change, and takes it back if it fails.
     *
     * @param synced whether it must also be whole after a power cut on the host
     */
    synchronized void guard(List<Stretch> stretches, boolean synced, Change change) throws IOException {
        byte[] before = Records.seal(describe(stretches));
        try {
            if (synced) {
                Disk.replace(note, before, TreePath.SCRATCH);
            } else {
                Files.write(note, before);
            }
            change.make();
        } catch (IOException e) {
            try {
                recover();
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        Files.delete(note);
        unsettled = true;
        if (synced) {
            settle();
        }
    }

    /** Before a synced write: makes sure that a power cut cannot bring an old note back, which would undo that write. */
    synchronized void settle() {
        if (unsettled) {
            Disk.syncParent(note);
            unsettled = false;
        }
    }

    private byte[] describe(List<Stretch> stretches) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Stretch stretch : stretches) {
            long size = Files.exists(stretch.file) ? Files.size(stretch.file) : ABSENT;
            byte[] old = size > stretch.position ? read(stretch) : new byte[0];
            // Stored names hold no backslash, so one can only be the separator of Windows.
            out.writeUTF(folder.relativize(stretch.file.toAbsolutePath().normalize())
                    .toString()
                    .replace('\\', '/'));
            out.writeLong(size);
            out.writeLong(stretch.position);
            out.writeInt(old.length);
            out.write(old);
        }
        return bytes.toByteArray();
    }

    private static byte[] read(Stretch stretch) throws IOException {
        try (InputStream in = Files.newInputStream(stretch.file)) {
            in.skipNBytes(stretch.position);
            return in.readNBytes(stretch.length);
        }
    }

    /** Takes back a change that was cut short. A note that is itself cut short means that the change never began. */
    synchronized void recover() throws IOException {
        if (!Files.exists(note)) {
            return;
        }
        byte[] noted = Records.unseal(Files.readAllBytes(note));
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(noted == null ? new byte[0] : noted));
        while (in.available() > 0) {
            Path file = folder.resolve(in.readUTF()).normalize();
            if (!file.startsWith(folder)) {
                throw new IOException("'" + FILE + "' names a file outside it");
            }
            restore(file, in.readLong(), in.readLong(), in.readNBytes(in.readInt()));
        }
        Files.delete(note);
        Disk.syncParent(note);
    }

    /** In place, so that it needs no free space. */
    private static void restore(Path file, long size, long position, byte[] old) throws IOException {
        if (size == ABSENT) {
            Files.deleteIfExists(file);
            Disk.syncParent(file);
        } else if (Files.exists(file)) {
            try (FileChannel channel = FileChannel.open(file, WRITE)) {
                channel.truncate(size);
                Disk.write(channel, position, ByteBuffer.wrap(old));
                channel.force(true);
            }
        }
    }
}
