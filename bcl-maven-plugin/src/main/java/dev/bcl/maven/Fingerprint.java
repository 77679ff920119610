package dev.bcl.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A hash of all that a build step reads. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    Fingerprint text(Object value) {
        digest.update((value + "\n").getBytes(UTF_8));
        return this;
    }

    /** A file, or a folder with all below it. A jar counts by its size and time, anything else by its content. */
    Fingerprint tree(Path root) throws IOException {
        for (Path file : filesIn(root)) {
            text(file).text(Files.size(file));
            if (file.toString().endsWith(".jar")) {
                text(Files.getLastModifiedTime(file));
            } else {
                try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return this;
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }

    static List<Path> filesIn(Path root) throws IOException {
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
