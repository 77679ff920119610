package dev.bcl.barix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** Assembles TOK files for tests. */
final class TokBuilder {
    private final ByteBuffer integers = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    private final ByteBuffer strings = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    private final StringBuilder codeAndNames = new StringBuilder();

    /** Code in hexadecimal, in which text between single quotes stands for a string constant. */
    TokBuilder(String code) {
        String[] parts = code.split("'", -1);
        for (int i = 0; i < parts.length; i++) {
            codeAndNames.append(
                    i % 2 == 1
                            ? "\20" + parts[i] + "\0"
                            : new String(HexFormat.of().parseHex(parts[i].replaceAll("\\s", "")), ISO_8859_1));
        }
        codeAndNames.append('\1');
        integer("_TMR_", 4, 0, 0);
    }

    /** A program that logs a text, and starts another unless that name is empty. */
    static byte[] logging(String text, String next) {
        return new TokBuilder("3F '" + text + "' 02" + (next.isEmpty() ? "" : "22 '" + next + "' 02")).bytes();
    }

    TokBuilder integer(String name, int row, int column, int offset) {
        integers.putInt(name(name))
                .putShort((short) row)
                .putShort((short) column)
                .putShort((short) offset);
        return this;
    }

    TokBuilder string(String name, int size) {
        strings.putInt(name(name)).putShort((short) size).putShort((short) 0);
        return this;
    }

    private int name(String name) {
        int offset = codeAndNames.length();
        codeAndNames.append(name).append('\0');
        return offset;
    }

    byte[] bytes() {
        int length = integers.position() + strings.position() + codeAndNames.length();
        return ByteBuffer.allocate(10 + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'T', 'B', 1, 5, (byte) (integers.position() / 10), (byte) (strings.position() / 8)})
                .putShort((short) 1000)
                .putShort((short) length)
                .put(integers.array(), 0, integers.position())
                .put(strings.array(), 0, strings.position())
                .put(codeAndNames.toString().getBytes(ISO_8859_1))
                .array();
    }
}
