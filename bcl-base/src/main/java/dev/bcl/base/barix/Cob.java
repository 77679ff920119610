package dev.bcl.base.barix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The COB format: {@code CoB1}; for each file the length of its name (1 byte), its length (2), its offset (4) and its
 * name, little-endian; a zero byte; the data.
 */
public final class Cob {
    /** The largest archive, which is several times the flash of any device. */
    public static final int MAX_BYTES = 16 << 20;

    /** The largest file, with its stored header. */
    static final int MAX_FILE_BYTES = 0xFFFF;

    public static final int MAX_FILES = 4096;

    private static final byte[] MAGIC = {'C', 'o', 'B', '1'};
    private static final int ENTRY_BYTES = 7;
    private static final int MAX_NAME = 255;
    private static final int MAX_DEPTH = 16;

    private Cob() {}

    /** Whether bytes begin as an archive does. */
    static boolean isCob(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /**
     * The files of an archive as they are stored, in its order. Each name is a relative path with slashes that stays
     * below the root, and no two are the same in any letter case.
     *
     * @throws CobException if the archive is truncated, too large or unsafe
     */
    public static Map<String, byte[]> read(byte[] archive) {
        if (!isCob(archive)) {
            throw new CobException("not a COB archive: it does not begin with CoB1");
        }
        checkSize(archive.length);
        ByteBuffer directory =
                ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length);
        Map<String, byte[]> files = new LinkedHashMap<>();
        long claimed = 0;
        long firstData = archive.length;
        while (!endsDirectory(directory)) {
            int nameLength = directory.get() & 0xFF;
            int length = directory.getShort() & 0xFFFF;
            long offset = directory.getInt() & 0xFFFF_FFFFL;
            String name = new String(archive, directory.position(), nameLength, ISO_8859_1).replace('\\', '/');
            directory.position(directory.position() + nameLength);
            if (offset + length > archive.length) {
                throw new CobException("the archive is truncated: " + quoted(name) + " ends at byte "
                        + (offset + length) + " of " + archive.length);
            }
            claimed += length;
            firstData = length == 0 ? firstData : Math.min(firstData, offset);
            if (claimed > archive.length || firstData <= directory.position()) {
                throw new CobException("the archive is damaged: " + quoted(name) + " overlaps other parts of it");
            }
            if (files.put(name, Arrays.copyOfRange(archive, (int) offset, (int) offset + length)) != null) {
                throw clash(name);
            }
            checkCount(files.size());
        }
        checkNames(files.keySet());
        return files;
    }

    /**
     * An archive of files in the map's order, stored as they are given.
     *
     * @throws CobException if a name or a size does not fit the format
     */
    public static byte[] write(Map<String, byte[]> files) {
        checkCount(files.size());
        checkNames(files.keySet());
        int offset = MAGIC.length + 1;
        long data = 0;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getValue().length > MAX_FILE_BYTES) {
                throw new CobException(quoted(file.getKey()) + " takes " + file.getValue().length
                        + " bytes, and a file in a COB has at most " + MAX_FILE_BYTES);
            }
            offset += ENTRY_BYTES + file.getKey().length();
            data += file.getValue().length;
        }
        checkSize(offset + data);
        ByteBuffer out = ByteBuffer.allocate(offset + (int) data).order(ByteOrder.LITTLE_ENDIAN);
        out.put(MAGIC);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.put((byte) file.getKey().length()).putShort((short) file.getValue().length);
            out.putInt(offset).put(file.getKey().getBytes(ISO_8859_1));
            offset += file.getValue().length;
        }
        out.put((byte) 0);
        files.values().forEach(out::put);
        return out.array();
    }

    /** Whether the closing zero is next. If not, a whole entry is. */
    private static boolean endsDirectory(ByteBuffer directory) {
        int nameLength = directory.hasRemaining() ? directory.get(directory.position()) & 0xFF : 1;
        if (nameLength > 0 && directory.remaining() < ENTRY_BYTES + nameLength) {
            throw new CobException(
                    "the archive is truncated: it ends within its directory, at byte " + directory.limit());
        }
        return nameLength == 0;
    }

    private static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new CobException("the archive is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    private static void checkCount(int files) {
        if (files > MAX_FILES) {
            throw new CobException("the archive has more than the limit of " + MAX_FILES + " files");
        }
    }

    private static void checkNames(Collection<String> names) {
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            if (!isPath(name)) {
                throw new CobException(
                        quoted(name) + " cannot name a file in an archive: a name is a relative path of up to "
                                + MAX_NAME + " Latin-1 characters, without '..' or any of \\:*?\"<>|");
            }
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                throw clash(name);
            }
        }
        for (String name : names) {
            for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
                if (taken.contains(name.substring(0, slash).toLowerCase(Locale.ROOT))) {
                    throw clash(name.substring(0, slash));
                }
            }
        }
    }

    private static boolean isPath(String name) {
        String[] parts = name.split("/", -1);
        for (String part : parts) {
            // Windows drops trailing dots and blanks, so ".. " would be the parent there.
            if (part.replace('.', ' ').isBlank()) {
                return false;
            }
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isISOControl(c) || c > 0xFF || "\\:*?\"<>|".indexOf(c) >= 0) {
                return false;
            }
        }
        return name.length() <= MAX_NAME && parts.length <= MAX_DEPTH;
    }

    private static CobException clash(String name) {
        return new CobException("the name " + quoted(name) + " occurs twice, and the device ignores letter case");
    }

    private static String quoted(String name) {
        return "'" + name.replaceAll("\\p{Cc}", "?") + "'";
    }
}
