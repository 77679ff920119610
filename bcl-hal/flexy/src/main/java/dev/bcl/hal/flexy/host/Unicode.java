package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.text.Encodings;

/** Device strings for the protocols that carry characters, not bytes. */
final class Unicode {
    private Unicode() {}

    /** Bytes that spell UTF-8 are read as that, and others as the device shows them. */
    static String of(String deviceText) {
        for (int i = 0; i < deviceText.length(); i++) {
            if (deviceText.charAt(i) > 0x7F) {
                return Encodings.decode(deviceText.getBytes(ISO_8859_1));
            }
        }
        return deviceText;
    }
}
