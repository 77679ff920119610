package dev.bcl.base.barix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The HTTP header that a COB stores in front of each web file, so that the device can send the file as it is. */
public final class WebFile {
    private static final int MAX_HEADER = 1024;
    private static final String TYPE_FIELD = "content-type:";

    private WebFile() {}

    /** The length of a stored file's header with its empty line; 0 if it has none. */
    public static int headerLength(byte[] stored) {
        String start = new String(stored, 0, Math.min(stored.length, MAX_HEADER), ISO_8859_1);
        int end = start.startsWith("HTTP/1.") ? start.indexOf("\r\n\r\n") : -1;
        return end < 0 ? 0 : end + 4;
    }

    /** A stored file without its header. */
    public static byte[] body(byte[] stored) {
        return Arrays.copyOfRange(stored, headerLength(stored), stored.length);
    }

    /** The content type that a stored file's header gives. */
    public static Optional<String> storedType(byte[] stored) {
        for (String line : new String(stored, 0, headerLength(stored), ISO_8859_1).split("[\r\n]+", 0)) {
            if (line.regionMatches(true, 0, TYPE_FIELD, 0, TYPE_FIELD.length())) {
                return Optional.of(line.substring(TYPE_FIELD.length()).strip());
            }
        }
        return Optional.empty();
    }

    /** A file as a COB stores it: behind a header, if its name is that of a web file and it has none yet. */
    public static byte[] stored(String name, byte[] content) {
        Optional<String> type = typeOf(name);
        if (type.isEmpty() || headerLength(content) > 0) {
            return content;
        }
        byte[] header = ("HTTP/1.0 200\r\nContent-type: " + type.get() + "\r\n\r\n").getBytes(ISO_8859_1);
        byte[] stored = Arrays.copyOf(header, header.length + content.length);
        System.arraycopy(content, 0, stored, header.length, content.length);
        return stored;
    }

    /** The content type with which a file is sent that is stored without a header. */
    public static String servedType(String name) {
        return typeOf(name)
                .orElse(
                        switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
                            case "png" -> "image/png";
                            case "svg" -> "image/svg+xml";
                            case "ico" -> "image/x-icon";
                            case "json" -> "application/json";
                            case "csv", "log", "ini", "bas", "bcl", "hlp" -> "text/plain";
                            default -> "application/octet-stream";
                        });
    }

    /** The content type for a name's extension. A file without one is not a web file, and is stored bare. */
    static Optional<String> typeOf(String name) {
        int dot = name.lastIndexOf('.');
        return Optional.ofNullable(
                switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
                    case "html", "htm", "shtml", "plg" -> "text/html";
                    case "txt", "text" -> "text/plain";
                    case "css" -> "text/css";
                    case "xml", "xsl" -> "text/xml";
                    case "js", "mocha" -> "application/x-javascript";
                    case "gif" -> "image/gif";
                    case "jpg", "jpeg", "jpe", "jfif", "pjpeg", "pjp" -> "image/jpeg";
                    case "bmp", "dib" -> "image/bmp";
                    case "tif", "tiff" -> "image/tiff";
                    case "hta" -> "application/hta";
                    case "class" -> "application/octet-stream";
                    case "zip" -> "application/zip";
                    case "mid", "rmi" -> "audio/mid";
                    case "mp3" -> "audio/mpeg";
                    case "mp2", "mpa", "abs", "mpega" -> "audio/x-mpeg";
                    default -> null;
                });
    }
}
