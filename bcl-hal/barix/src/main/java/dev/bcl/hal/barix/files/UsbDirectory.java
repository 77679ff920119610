package dev.bcl.hal.barix.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An open directory of the USB disk. Each READ gives an 8.3 name, followed by a word that is 1 for a file and 2 for a
 * directory.
 */
final class UsbDirectory implements Stream {
    private static final int FLAG_OFFSET = 13;
    private static final int DESCRIPTOR = FLAG_OFFSET + 2;

    private final Machine machine;
    private final List<byte[]> descriptors = new ArrayList<>();
    private int position;

    UsbDirectory(Machine machine, List<FileSource.Entry> entries) {
        this.machine = machine;
        add(".", true);
        add("..", true);
        List<String> names = ShortNames.of(entries);
        for (int i = 0; i < names.size(); i++) {
            add(names.get(i), entries.get(i).directory());
        }
    }

    @Override
    public int mediaType() {
        return FileMode.DISK_READ.mediaType;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        if (position == descriptors.size()) {
            into.set("");
            return END_OF_FILE;
        }
        machine.progressed();
        int count = Math.min(DESCRIPTOR, into.capacity());
        into.fill(descriptors.get(position++), 0, count);
        return count;
    }

    @Override
    public int write(Buffer data, int length) {
        throw new Fault(BclErrors.STREAM_TYPE, "a directory cannot be written; OPEN a file in it");
    }

    @Override
    public int size() {
        return descriptors.size();
    }

    @Override
    public int position() {
        return position;
    }

    @Override
    public void seek(int entry) {
        position = Math.max(0, Math.min(entry, descriptors.size()));
    }

    private void add(String name, boolean directory) {
        byte[] descriptor = Arrays.copyOf(name.getBytes(ISO_8859_1), DESCRIPTOR);
        descriptor[FLAG_OFFSET] = (byte) (directory ? 2 : 1);
        descriptors.add(descriptor);
    }
}
