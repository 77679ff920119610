package dev.bcl.hal.flexy.settings;

import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.state.State;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** The settings in force, other than the tags, and the copy of the whole configuration in flash. */
public final class Settings {
    private static final String RECORD = "flexy-configuration";

    private final State state;
    private final Reporter reporter;
    private final Configuration given;
    private final String address;
    private final List<SettingFields> users = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private SettingFields system = new SettingFields();
    private SettingFields communication = new SettingFields();

    /** The settings of a device that starts with a given configuration, and has an address on its LAN. */
    public Settings(State state, Reporter reporter, Configuration given, String address) {
        this.state = state;
        this.reporter = reporter;
        this.given = given;
        this.address = address;
    }

    /** Whether a field may hold a password. A URL often does. */
    public static boolean isSecret(String name) {
        return name.matches("(?i).*(pass(word)?|pwd|psk|secret(key)?|url)\\d*");
    }

    /** A user with no name and no rights. */
    public static SettingFields blankUser() {
        return SettingFields.of(
                "Id",
                "0",
                "FirstName",
                "",
                "LastName",
                "",
                "Login",
                "",
                "Password",
                "",
                "Information",
                "",
                "Right",
                "0",
                "EMA",
                "",
                "SMS",
                "",
                "AccessPage",
                "0",
                "AccessDir",
                "0",
                "CBEn",
                "0",
                "CBMode",
                "0",
                "CBPhNum",
                "");
    }

    /**
     * Loads and returns the configuration that CFGSAVE has kept. If the given configuration has changed since then, it
     * counts as a new upload and is loaded instead.
     */
    public Configuration boot() {
        Configuration start = given;
        byte[] saved = state.read(RECORD).orElse(null);
        if (saved != null
                && (given.equals(Configuration.NONE) || ByteBuffer.wrap(saved).getLong() == givenChecksum())) {
            start = Configuration.unpack(Arrays.copyOfRange(saved, Long.BYTES, saved.length));
        } else if (saved != null) {
            reporter.notice("the tag list has changed since the last CFGSAVE, so it replaces the saved configuration");
        }
        system = SettingFields.of(
                        "Identification",
                        "eWON",
                        "Information",
                        "",
                        "SmtpServerAddr",
                        "",
                        "SmtpServerPort",
                        "25",
                        "SmtpUserName",
                        "",
                        "SmtpAuthUser",
                        "",
                        "SmtpAuthPass",
                        "",
                        "NtpEnable",
                        "0",
                        "NtpServerAddr",
                        "",
                        "NtpServerPort",
                        "123",
                        "NtpInterval",
                        "1440",
                        "FtpServer",
                        "",
                        "FtpPort",
                        "21",
                        "FtpUser",
                        "",
                        "FtpPassword",
                        "",
                        "FtpUsePasv",
                        "0",
                        "PrgAutorun",
                        "1")
                .with(start.system());
        communication = SettingFields.of(
                        "EthIP",
                        address,
                        "EthMask",
                        "255.255.255.0",
                        "EthGW",
                        "0.0.0.0",
                        "EthDns1",
                        "0.0.0.0",
                        "EthDns2",
                        "0.0.0.0",
                        "WANCnx",
                        "2",
                        "VPNCnxType",
                        "0")
                .with(start.communication());
        users.clear();
        for (Map<String, String> user : start.users()) {
            users.add(blankUser().with(user));
        }
        if (users.isEmpty()) {
            users.add(blankUser().with(Map.of("Id", "1", "Login", "adm", "Password", "adm", "Right", "65535")));
        }
        return start;
    }

    private long givenChecksum() {
        CRC32 checksum = new CRC32();
        checksum.update(given.pack());
        return checksum.getValue();
    }

    /** Writes the settings and a tag list to flash. */
    public void save(List<TagSetup> tags, boolean listed) {
        byte[] packed = new Configuration(
                        system.asMap(),
                        communication.asMap(),
                        users.stream().map(SettingFields::asMap).toList(),
                        tags,
                        listed)
                .pack();
        state.write(
                RECORD,
                ByteBuffer.allocate(Long.BYTES + packed.length)
                        .putLong(givenChecksum())
                        .put(packed)
                        .array());
    }

    /** The section {@code :System} of {@code config.txt}. */
    public SettingFields system() {
        return system;
    }

    /** The fields of {@code comcfg.txt}. */
    public SettingFields communication() {
        return communication;
    }

    /** The live list of users; call {@link #changed} after changing it. */
    public List<SettingFields> users() {
        return users;
    }

    public void setSystem(SettingFields fields) {
        system = fields;
        changed();
    }

    public void setCommunication(SettingFields fields) {
        communication = fields;
        changed();
    }

    public void changed() {
        listeners.forEach(Runnable::run);
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }
}
