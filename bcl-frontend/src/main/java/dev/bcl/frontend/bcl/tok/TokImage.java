package dev.bcl.frontend.bcl.tok;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A TOK file of version 1.5 in its parts: a header, the tables of integers and strings, then the code and the names.
 *
 * @param code the code and the names, from whose start all offsets count
 */
record TokImage(List<TokVariable> integers, List<TokVariable> strings, ByteBuffer code) {
    private static final int HEADER = 10;
    private static final int INTEGER_ENTRY = 10;
    private static final int STRING_ENTRY = 8;
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,63}\\$?");

    static TokImage read(byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != 'T' || bytes[1] != 'B') {
            throw new TokException("not a TOK file: it does not begin with TB");
        }
        if (bytes.length >= 4 && (bytes[2] != 1 || bytes[3] != 5)) {
            throw new TokException("this is a TOK file of version " + (bytes[2] & 0xFF) + "." + (bytes[3] & 0xFF)
                    + ", and only 1.5 can be read");
        }
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int length = bytes.length < HEADER ? HEADER : HEADER + file.getChar(8);
        if (bytes.length < length) {
            throw new TokException("the TOK file is truncated: it has " + bytes.length + " of " + length + " bytes");
        }
        int stringTable = HEADER + (bytes[4] & 0xFF) * INTEGER_ENTRY;
        int start = stringTable + (bytes[5] & 0xFF) * STRING_ENTRY;
        if (start >= length) {
            throw TokException.damaged("its tables leave no room for code");
        }
        ByteBuffer code = file.slice(start, length - start).order(ByteOrder.LITTLE_ENDIAN);
        int dataSize = file.getChar(6);
        List<TokVariable> integers = new ArrayList<>();
        for (int at = HEADER; at < stringTable; at += INTEGER_ENTRY) {
            String name = name(code, file.getInt(at), false);
            integers.add(
                    new TokVariable(name, file.getChar(at + 4), file.getChar(at + 6), isLocal(file, at + 8, dataSize)));
        }
        List<TokVariable> strings = new ArrayList<>();
        for (int at = stringTable; at < start; at += STRING_ENTRY) {
            String name = name(code, file.getInt(at), true);
            if (isLocal(file, at + 6, dataSize)) {
                throw new TokException(name + " is a LOCAL string, and how a TOK file declares those is not known");
            }
            strings.add(new TokVariable(name, file.getChar(at + 4), 0, false));
        }
        return new TokImage(integers, strings, code);
    }

    /** A LOCAL has a negative data offset. One that lies within the data is a large positive one. */
    private static boolean isLocal(ByteBuffer file, int field, int dataSize) {
        return file.getShort(field) < 0 && file.getChar(field) >= dataSize;
    }

    private static String name(ByteBuffer code, int offset, boolean string) {
        String name = text(code, offset);
        if (!NAME.matcher(name).matches() || name.endsWith("$") != string) {
            throw TokException.damaged("there is no variable's name at offset " + offset);
        }
        return name;
    }

    /** The text at an offset, up to its zero byte. */
    static String text(ByteBuffer code, int offset) {
        StringBuilder text = new StringBuilder();
        for (int at = offset; at >= 0 && at < code.limit(); at++) {
            if (code.get(at) == 0) {
                return text.toString();
            }
            text.append((char) (code.get(at) & 0xFF));
        }
        throw TokException.damaged("the text at offset " + offset + " runs past the end of the file");
    }
}
