package dev.bcl.hal.io.links;

import dev.bcl.base.text.Encodings;
import dev.bcl.hal.io.mqtt.MqttSettings;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.hal.io.tls.Pem;
import dev.bcl.hal.io.tls.Tls;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * How a link logs in to its broker. The secrets and files are read only by {@link #settings}, just before the link
 * starts.
 */
final class MqttAccount {
    private static final List<String> PASSWORDS = List.of("password", "password-env", "password-file");
    private static final int MAX_FILE_BYTES = 1 << 20;

    static final List<String> KEYS = Stream.concat(
                    Stream.of("mqtt", "client-id", "user", "tls", "ca", "certificate", "key", "keep-alive", "version"),
                    PASSWORDS.stream())
            .toList();

    private final Fields fields;
    private final boolean secured;
    private final HostPort server;
    private final MqttSettings settings;

    MqttAccount(Fields fields) {
        this.fields = fields;
        boolean files = fields.has("ca") || fields.has("certificate");
        secured = fields.flag("tls", files);
        if (files && !secured) {
            throw fields.wrong("certificates need 'tls: true'");
        }
        if (fields.has("certificate") != fields.has("key")) {
            throw fields.wrong("give both 'certificate' and 'key'");
        }
        if (PASSWORDS.stream().anyMatch(fields::has)) {
            fields.oneOf(PASSWORDS);
            fields.text("user");
        }
        server = HostPort.of(fields, "mqtt", secured ? 8883 : 1883);
        String id = fields.has("client-id")
                ? fields.text("client-id")
                : "bcl" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        settings = new MqttSettings(server.host(), server.port(), id)
                .keepAlive((int) Math.max(
                        1, fields.duration("keep-alive", Duration.ofSeconds(10)).toSeconds()))
                .version(
                        fields.choice("version", List.of("3.1", "3.1.1"), "3.1.1")
                                        .equals("3.1")
                                ? MqttSettings.Version.V3_1
                                : MqttSettings.Version.V3_1_1);
    }

    HostPort server() {
        return server;
    }

    /** Throws a {@link UsageException} for what is missing or damaged. */
    MqttSettings settings() {
        settings.login(fields.optional("user").orElse(""), password());
        if (!secured) {
            return settings;
        }
        List<Pem> authorities = fields.has("ca") ? List.of(pem("ca")) : List.of();
        Optional<Tls.Credentials> credentials =
                fields.has("key") ? Optional.of(new Tls.Credentials(pem("certificate"), pem("key"))) : Optional.empty();
        try {
            return settings.tls(Tls.of(authorities, credentials));
        } catch (IllegalArgumentException e) {
            throw fields.wrong(e.getMessage());
        }
    }

    private String password() {
        if (fields.has("password-file")) {
            return Encodings.decode(read("password-file")).lines().findFirst().orElse("");
        }
        if (!fields.has("password-env")) {
            return fields.optional("password").orElse("");
        }
        String password = System.getenv(fields.text("password-env"));
        if (password == null) {
            throw fields.wrong("the environment variable " + fields.text("password-env") + " is not set");
        }
        return password;
    }

    private Pem pem(String key) {
        return new Pem(fields.path(key).toString(), read(key));
    }

    private byte[] read(String key) {
        Path file = fields.path(key);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MAX_FILE_BYTES + 1);
            if (content.length > MAX_FILE_BYTES) {
                throw fields.wrong(file + " is larger than the limit of 1 MiB");
            }
            return content;
        } catch (IOException e) {
            throw fields.wrong(e instanceof NoSuchFileException ? "there is no " + file : "cannot read " + file);
        }
    }
}
