package dev.bcl.hal.io.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;

/**
 * Who can reach a service, and with which password.
 *
 * @param exposed whether it listens on an address of the host other than loopback
 * @param password the one that the user has given
 */
public record Access(boolean exposed, Optional<String> password) {
    /** On loopback or a simulated network, without a password. */
    public static final Access LOCAL = new Access(false, Optional.empty());

    /** Whether an attempt is the user's password, in UTF-8. How long that takes tells nothing about the password. */
    public boolean admits(byte[] attempt) {
        return password.isPresent()
                && MessageDigest.isEqual(attempt, password.get().getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return (exposed ? "exposed" : "local") + (password.isPresent() ? " with a password" : "");
    }
}
