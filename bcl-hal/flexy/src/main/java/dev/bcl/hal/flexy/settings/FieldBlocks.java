package dev.bcl.hal.flexy.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.state.State;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Packs blocks of named device strings into a record of the state. Each count and each length takes four bytes. */
public final class FieldBlocks {
    private FieldBlocks() {}

    public static byte[] pack(List<Map<String, String>> blocks) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Map<String, String> block : blocks) {
            count(out, block.size());
            block.forEach((name, value) -> {
                text(out, name);
                text(out, value);
            });
        }
        return out.toByteArray();
    }

    private static void count(ByteArrayOutputStream out, int count) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
    }

    private static void text(ByteArrayOutputStream out, String text) {
        count(out, text.length());
        out.writeBytes(text.getBytes(ISO_8859_1));
    }

    public static List<Map<String, String>> unpack(byte[] record) {
        List<Map<String, String>> blocks = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(record);
        while (in.hasRemaining()) {
            Map<String, String> block = new LinkedHashMap<>();
            for (int left = in.getInt(); left > 0; left--) {
                block.put(text(in), text(in));
            }
            blocks.add(block);
        }
        return blocks;
    }

    /** The one block of a record; an empty one if the record was never written. */
    public static Map<String, String> read(State state, String record) {
        Optional<byte[]> bytes = state.read(record);
        return bytes.isPresent() ? unpack(bytes.get()).get(0) : new LinkedHashMap<>();
    }

    public static void write(State state, String record, Map<String, String> block) {
        state.write(record, pack(List.of(block)));
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, ISO_8859_1);
    }
}
