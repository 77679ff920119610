package dev.bcl.runtime.barix.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.strings.Buffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** BCL's MD5 sum. */
@Library({"bcl", "bcl-2004"})
public final class Digests {
    private Digests() {}

    @Builtin(
            name = "MD5$",
            effect = Effect.PURE,
            needs = "md5",
            usage = "MD5$(data$, count [, hex])",
            summary = "The MD5 sum of the first bytes of a string: 16 bytes, or with hex 1, 32 hexadecimal digits.")
    public static String md5(Buffer data, int count, int hex) {
        return digest(data.bytes(), count, hex);
    }

    @Builtin(name = "MD5$", effect = Effect.PURE, needs = "md5")
    public static String md5(Buffer data, int count) {
        return md5(data, count, 0);
    }

    @Builtin(name = "MD5$", effect = Effect.PURE, needs = "md5")
    public static String md5(String data, int count, int hex) {
        return digest((data + '\0').getBytes(ISO_8859_1), count, hex);
    }

    @Builtin(name = "MD5$", effect = Effect.PURE, needs = "md5")
    public static String md5(String data, int count) {
        return md5(data, count, 0);
    }

    private static String digest(byte[] data, int count, int hex) {
        Spans.check("MD5$", data.length, 0, count, 1);
        try {
            MessageDigest md5 = MessageDigest.getInstance("MD5");
            md5.update(data, 0, count);
            return hex == 0
                    ? new String(md5.digest(), ISO_8859_1)
                    : HexFormat.of().withUpperCase().formatHex(md5.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java has no MD5", e);
        }
    }
}
