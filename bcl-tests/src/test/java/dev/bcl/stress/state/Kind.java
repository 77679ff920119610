package dev.bcl.stress.state;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A kind of persistent state, with a program that keeps a count in it. The program prints the count that it finds, or
 * "torn". Then it counts on for ever, and prints each count once its write has returned.
 */
enum Kind {
    SETUP("barionet"),
    FLASH_FILE("barionet"),
    USB_FILE("audio"),
    BARIX_UPLOAD("barionet"),
    PERSISTENT_VARIABLE("bx24"),
    EEPROM("bx24"),
    USR_FILE("flexy"),
    USR_NAME("flexy"),
    RETENTIVE_TAG("flexy"),
    CONFIGURATION("flexy"),
    HISTORY("flexy"),
    FLEXY_UPLOAD("flexy");

    private static final class Enough extends RuntimeException {}

    private final String target;

    Kind(String target) {
        this.target = target;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Writes the files that the devices start with into a folder. */
    static Path initialFiles(Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("name")).resolve("0"), "renamed\n");
        Files.writeString(folder.resolve("count.txt"), "<*>\r\n" + "0".repeat(9000));
        Files.writeString(
                folder.resolve("tags.csv"),
                "Name;TopicName;Type;LogEnabled;AlEnabled;AlHigh\nCount;RET;2;0;0;\nLevel;;2;1;1;50\n");
        return folder;
    }

    /** Runs the program on its own folder below {@code states}, until it fails or has printed some lines. */
    void count(Path initialFiles, Path states, int lines, Consumer<String> listener) {
        int[] printed = {0};
        Consumer<String> counted = line -> {
            listener.accept(line);
            if (++printed[0] == lines) {
                throw new Enough();
            }
        };
        Program program = Bcl.compiler().target(target).compile(Path.of("src/test/state-writers", key() + ".bas"));
        Device.Builder builder =
                program.device().virtualClock().files(initialFiles).state(states.resolve(key()));
        if (target.equals("flexy")) {
            builder.option("tags", initialFiles.resolve("tags.csv").toString());
        }
        try {
            switch (this) {
                case BARIX_UPLOAD -> Uploads.overTftp(builder, counted);
                case FLEXY_UPLOAD -> Uploads.overFtp(builder, counted);
                default -> run(builder.onOutput(counted));
            }
        } catch (Enough e) {
            // The listener's way to end the program between two writes.
        }
    }

    /** A Flexy outlives an error, and tells of it in a message. */
    private static void run(Device.Builder builder) {
        try (Device device = builder.build()) {
            device.run();
            throw new IllegalStateException(String.join("\n", device.messages()));
        }
    }
}
