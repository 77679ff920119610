package dev.bcl.hal.flexy.servers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.ServerContext;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;

/** Who can log in: the device's users, and anybody with the password that the run was given. */
record Accounts(Settings settings, Access access) {
    private static final String FACTORY = "adm";

    /** Throws an {@link IllegalArgumentException} if nobody could log in. */
    static Accounts of(Settings settings, ServerContext context) {
        Accounts accounts = new Accounts(settings, context.access());
        if (context.access().password().isEmpty() && settings.users().stream().noneMatch(accounts::canLogIn)) {
            throw new IllegalArgumentException(
                    "nobody could log in: a password that is empty or in the device's cipher does not count,"
                            + " nor does adm off loopback; give --password, set BCL_PASSWORD, or write one into config.txt");
        }
        return accounts;
    }

    private boolean canLogIn(SettingFields user) {
        String password = user.get("Password");
        boolean guarded = access.exposed() || access.password().isPresent();
        return !password.isEmpty() && !password.startsWith("#_") && !(guarded && password.equals(FACTORY));
    }

    /**
     * The rights of a user, if the name and password are correct. A browser sends them in UTF-8, and older clients in
     * the device's encoding.
     */
    Optional<Set<Right>> admit(String name, String password) {
        if (access.admits(password.getBytes(ISO_8859_1))) {
            return Optional.of(Right.all());
        }
        return settings.users().stream()
                .filter(user -> canLogIn(user) && user.get("Login").equalsIgnoreCase(ConfigFiles.fromClient(name)))
                .filter(user -> MessageDigest.isEqual(
                        ConfigFiles.fromClient(password).getBytes(ISO_8859_1),
                        user.get("Password").getBytes(ISO_8859_1)))
                .findFirst()
                .map(Right::of);
    }
}
