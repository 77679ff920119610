package dev.bcl.base.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;

/** Turns the bytes of a text file into characters, and characters into the bytes of a device. */
public final class Encodings {
    private Encodings() {}

    /**
     * Decodes UTF-16 if there is a byte-order mark, else UTF-8 if the bytes are valid UTF-8, else Windows-1252. Accents
     * that were saved apart from their letters are joined to them.
     */
    public static String decode(byte[] bytes) {
        if (isAscii(bytes)) {
            return new String(bytes, ISO_8859_1);
        }
        String text = isUtf16(bytes)
                ? new String(bytes, StandardCharsets.UTF_16)
                : utf8(bytes).orElseGet(() -> fromWindows1252(bytes));
        return Normalizer.normalize(text.startsWith("\uFEFF") ? text.substring(1) : text, Normalizer.Form.NFC);
    }

    /** Whether {@link #decode} has to take the bytes for Windows-1252. */
    public static boolean isLegacy(byte[] bytes) {
        return !isAscii(bytes) && !isUtf16(bytes) && utf8(bytes).isEmpty();
    }

    private static boolean isUtf16(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        return mark == 0xFFFE || mark == 0xFEFF;
    }

    private static Optional<String> utf8(byte[] bytes) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** The five bytes that have no character keep their codes, so that text in another code page reaches the device whole. */
    private static String fromWindows1252(byte[] bytes) {
        char[] text = new String(bytes, windows1252()).toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == '\uFFFD' ? (char) (bytes[i] & 0xFF) : text[i];
        }
        return new String(text);
    }

    /** The byte that a character is on the device, or -1. The euro sign and its like have their Windows-1252 byte. */
    public static int deviceByte(char c) {
        if (c <= 0xFF) {
            return c;
        }
        int code = String.valueOf(c).getBytes(windows1252())[0] & 0xFF;
        return code == '?' ? -1 : code;
    }

    private static Charset windows1252() {
        return Charset.forName("windows-1252");
    }

    private static boolean isAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b < 0) {
                return false;
            }
        }
        return true;
    }
}
