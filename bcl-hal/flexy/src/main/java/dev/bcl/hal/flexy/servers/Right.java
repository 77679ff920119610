package dev.bcl.hal.flexy.servers;

import dev.bcl.hal.flexy.settings.SettingFields;
import java.util.EnumSet;
import java.util.Set;

/** What a user may do. Each is a bit of the user's field Right. */
enum Right {
    VIEW(1, "see pages"),
    WRITE_TAGS(2, "write tags"),
    ACKNOWLEDGE(4, "acknowledge alarms"),
    CONFIGURE(8, "change the configuration or run BASIC"),
    FTP(16, "use FTP"),
    EXPORT(32, "fetch exports");

    private final int bit;
    private final String description;

    Right(int bit, String description) {
        this.bit = bit;
        this.description = description;
    }

    static Set<Right> all() {
        return EnumSet.allOf(Right.class);
    }

    /** A user list that says nothing of rights gives all. */
    static Set<Right> of(SettingFields user) {
        int bits = user.number("Right", 0, Integer.MAX_VALUE, 0);
        Set<Right> rights = all();
        rights.removeIf(right -> bits != 0 && (bits & right.bit) == 0);
        return rights;
    }

    String refusal() {
        return "this user may not " + description;
    }
}
