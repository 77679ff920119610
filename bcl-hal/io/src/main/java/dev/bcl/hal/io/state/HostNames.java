package dev.bcl.hal.io.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** How a device's file names are spelled on the host. */
enum HostNames {
    /** As they are, in a folder that the user reads and writes too. */
    PLAIN,

    /** In ASCII with {@code %XX} escapes, so that a state folder reads the same in any locale and on any host. */
    ESCAPED;

    private static final int MAX_LENGTH = 255;

    /** Null if the host can have no file of that name. */
    @Nullable
    String toHost(String name) {
        if (this == PLAIN) {
            boolean impossible = name.getBytes(UTF_8).length > MAX_LENGTH
                    || (File.separatorChar == '\\'
                            && (isWindowsDevice(name) || name.endsWith(".") || name.endsWith(" ")));
            return impossible ? null : name;
        }
        byte[] bytes = name.getBytes(UTF_8);
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < bytes.length; i++) {
            int b = bytes[i] & 0xFF;
            boolean dropped = i == bytes.length - 1 && (b == '.' || b == ' ');
            if (b > '~' || b == '%' || dropped || (i == 0 && isWindowsDevice(name))) {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            } else {
                escaped.append((char) b);
            }
        }
        return escaped.length() > MAX_LENGTH ? null : escaped.toString();
    }

    String toDevice(String name) {
        if (this == PLAIN || name.indexOf('%') < 0) {
            return name;
        }
        byte[] bytes = name.getBytes(UTF_8);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        int i = 0;
        while (i < bytes.length) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                plain.write(HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
                i += 3;
            } else {
                plain.write(bytes[i++]);
            }
        }
        return plain.toString(UTF_8);
    }

    private static boolean isWindowsDevice(String name) {
        int dot = name.indexOf('.');
        String stem = TreePath.fold(dot < 0 ? name : name.substring(0, dot)).stripTrailing();
        return switch (stem) {
            case "con", "prn", "aux", "nul", "conin$", "conout$" -> true;
            default ->
                stem.length() == 4
                        && (stem.startsWith("com") || stem.startsWith("lpt"))
                        && Character.isDigit(stem.charAt(3));
        };
    }
}
