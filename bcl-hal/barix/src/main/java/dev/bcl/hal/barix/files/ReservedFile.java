package dev.bcl.hal.barix.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A writable flash file: the marker line {@code <*>}, then an area of fixed size, in which a zero byte ends the text.
 */
final class ReservedFile implements FileContent {
    /** The device wants CR LF. An editor may have made that LF, or put a byte order mark in front. */
    private static final Pattern MARK = Pattern.compile("(?:\\xEF\\xBB\\xBF)?<\\*>\r?\n");

    private static final int MAX_HEADER_LENGTH = 1024;

    private final PlainFile file;
    private final int start;
    private final long capacity;
    private long length;

    ReservedFile(PlainFile file) {
        this.file = file;
        start = textStart(file);
        capacity = file.size() - start;
        length = findEnd();
    }

    static boolean hasHeader(PlainFile file) {
        return textStart(file) > 0;
    }

    /**
     * The offset of the text, or 0 if the file has no {@code <*>} line. In a web file from an archive, that line
     * follows an HTTP header.
     */
    private static int textStart(PlainFile file) {
        byte[] first = new byte[MAX_HEADER_LENGTH];
        String head = new String(first, 0, file.read(0, first, 0, first.length), ISO_8859_1);
        int mark = head.startsWith("HTTP/1.") ? head.indexOf("\r\n\r\n") + 4 : 0;
        Matcher found = MARK.matcher(head).region(Math.min(mark, head.length()), head.length());
        return found.lookingAt() ? found.end() : 0;
    }

    void truncate() {
        length = 0;
        if (capacity > 0) {
            file.write(start, new byte[1], 1);
        }
    }

    @Override
    public long size() {
        return length;
    }

    @Override
    public int read(long position, byte[] into, int offset, int count) {
        return position >= length
                ? 0
                : file.read(start + position, into, offset, (int) Math.min(count, length - position));
    }

    /** Unconfirmed: a write ends at a zero byte, and one into the middle of the text leaves the rest in place. */
    @Override
    public int write(long position, byte[] bytes, int count) {
        int taken = 0;
        while (taken < count && position + taken < capacity && bytes[taken] != 0) {
            taken++;
        }
        long end = position + taken;
        // The text and its terminating zero go in one write, so that a power cut cannot separate them.
        byte[] marked = new byte[end > length && end < capacity ? taken + 1 : taken];
        System.arraycopy(bytes, 0, marked, 0, taken);
        if (file.write(start + position, marked, marked.length) == 0) {
            return 0;
        }
        length = Math.max(length, end);
        return taken;
    }

    private long findEnd() {
        byte[] block = new byte[4096];
        long position = 0;
        while (true) {
            int count = file.read(start + position, block, 0, block.length);
            for (int i = 0; i < count; i++) {
                if (block[i] == 0) {
                    return position + i;
                }
            }
            if (count == 0) {
                return position;
            }
            position += count;
        }
    }
}
