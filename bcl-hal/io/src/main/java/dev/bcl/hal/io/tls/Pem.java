package dev.bcl.hal.io.tls;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of certificates or a private key in PEM form. Text around the blocks is ignored. */
public final class Pem {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END ", Pattern.DOTALL);
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

    private final String name;
    private final String text;

    /** Takes the name that messages call the file by. */
    public Pem(String name, byte[] content) {
        this.name = name;
        // The blocks are ASCII, so without its zero bytes a file in UTF-16 reads like any other.
        text = new String(content, StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    /** The certificates in the file. Throws an {@link IllegalArgumentException} if there is none. */
    public List<Certificate> certificates() {
        List<Certificate> certificates = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (block.group(1).endsWith("CERTIFICATE")) {
                try {
                    certificates.add(CertificateFactory.getInstance("X.509")
                            .generateCertificate(new ByteArrayInputStream(decode(block))));
                } catch (CertificateException e) {
                    throw new IllegalArgumentException(name + " holds a damaged certificate", e);
                }
            }
        }
        if (certificates.isEmpty()) {
            throw new IllegalArgumentException(name + " holds no certificate in PEM form (BEGIN CERTIFICATE)");
        }
        return certificates;
    }

    /** The private key for a public key, from PKCS #8 or from OpenSSL's older RSA and EC forms. */
    PrivateKey privateKey(PublicKey of) {
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String label = block.group(1);
            if (!label.endsWith("PRIVATE KEY")) {
                continue;
            }
            if (label.startsWith("ENCRYPTED") || block.group(2).contains("ENCRYPTED")) {
                throw new IllegalArgumentException(
                        name + " holds a key with a pass phrase; remove that with 'openssl pkey'");
            }
            byte[] key = label.equals("PRIVATE KEY")
                    ? decode(block)
                    : element(SEQUENCE, VERSION_0, algorithm(of), element(OCTET_STRING, decode(block)));
            try {
                return KeyFactory.getInstance(of.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(key));
            } catch (GeneralSecurityException e) {
                throw new IllegalArgumentException(
                        name + " does not hold an " + of.getAlgorithm() + " key, as the certificate needs", e);
            }
        }
        throw new IllegalArgumentException(name + " holds no private key in PEM form (BEGIN PRIVATE KEY)");
    }

    private byte[] decode(Matcher block) {
        try {
            return Base64.getMimeDecoder().decode(block.group(2));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + " is damaged: its " + block.group(1) + " is not Base64", e);
        }
    }

    /** The first element of an encoded public key names its algorithm and curve, as PKCS #8 does. */
    private static byte[] algorithm(PublicKey key) {
        byte[] encoded = key.getEncoded();
        int start = encoded[1] >= 0 ? 2 : 2 + (encoded[1] & 0x7F);
        return Arrays.copyOfRange(encoded, start, start + 2 + Math.max(0, encoded[start + 1]));
    }

    private static byte[] element(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xFF) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7F) {
            out.write(0x81);
        }
        out.write(length);
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }
}
