package dev.bcl.hal.flexy.exports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** A picture in a few colours that can be saved as PNG. Unlike Java 2D, it needs neither a display nor fonts. */
final class Picture {
    static final int GLYPH_WIDTH = 8;
    static final int GLYPH_HEIGHT = 10;

    private static final String CHARACTERS = "0123456789-.:/E+";
    /** Five rows of three dots for each character, as octal digits from the top. */
    private static final int[] GLYPHS = {
        075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 000700, 000002, 002020, 011244,
        074747, 002720
    };

    private final int width;
    private final int height;
    private final int[] palette;
    /** Each row has a zero before it, which tells PNG that it is not filtered. */
    private final byte[] rows;

    /** A colour is an index into the palette, whose first is the background. */
    Picture(int width, int height, int... palette) {
        this.width = width;
        this.height = height;
        this.palette = palette;
        rows = new byte[(width + 1) * height];
    }

    /** Fills the rectangle between two corners, which is a line if they share a row or a column. */
    void fill(int x1, int y1, int x2, int y2, int colour) {
        for (int y = Math.max(0, Math.min(y1, y2)); y <= Math.min(height - 1, Math.max(y1, y2)); y++) {
            for (int x = Math.max(0, Math.min(x1, x2)); x <= Math.min(width - 1, Math.max(x1, x2)); x++) {
                rows[y * (width + 1) + 1 + x] = (byte) colour;
            }
        }
    }

    /** Writes a number or a date from its top left corner. */
    void write(int left, int top, String text, int colour) {
        for (int i = 0; i < text.length(); i++) {
            int glyph = CHARACTERS.indexOf(Character.toUpperCase(text.charAt(i)));
            for (int dot = 0; glyph >= 0 && dot < 15; dot++) {
                if ((GLYPHS[glyph] >> (14 - dot) & 1) != 0) {
                    int x = left + i * GLYPH_WIDTH + dot % 3 * 2;
                    int y = top + dot / 3 * 2;
                    fill(x, y, x + 1, y + 1, colour);
                }
            }
        }
    }

    String png() {
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
        for (int rgb : palette) {
            colours.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Eight bits a dot, from a palette.
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) 8)
                .put((byte) 3)
                .array();
        return "\u0089PNG\r\n\u001A\n" + chunk("IHDR", header) + chunk("PLTE", colours.array())
                + chunk("IDAT", packed.toByteArray()) + chunk("IEND", new byte[0]);
    }

    private static String chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(ISO_8859_1))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, 4 + data.length);
        return new String(chunk.putInt((int) check.getValue()).array(), ISO_8859_1);
    }
}
