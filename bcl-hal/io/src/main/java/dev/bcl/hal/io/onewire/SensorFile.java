package dev.bcl.hal.io.onewire;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a 1-wire temperature sensor of the host. The driver measures during the read, which takes up to 750 ms. */
public final class SensorFile {
    private static final int MAX_LENGTH = 256;
    private static final Pattern REPORT =
            Pattern.compile("([0-9a-f ]+?) : crc=\\w+ (YES|NO)\\s+[0-9a-f ]+t=(-?\\d{1,6})");
    private static final Pattern THOUSANDTHS = Pattern.compile("-?\\d{1,6}");

    /** A DS18B20 that has lost power reports 85 degrees. Its seventh byte, 0c, tells that from a real 85 degrees. */
    private static final Pattern POWER_ON = Pattern.compile("50 05 (.. ){4}0c .*");

    private SensorFile() {}

    /**
     * Degrees Celsius. The message of a failure is for the user.
     *
     * @param sensor a sensor's folder, or its file {@code w1_slave} or {@code temperature}
     */
    public static double read(Path sensor) throws IOException {
        String text = text(Files.isDirectory(sensor) ? sensor.resolve("w1_slave") : sensor);
        if (THOUSANDTHS.matcher(text).matches()) {
            return Integer.parseInt(text) / 1000.0;
        }
        Matcher report = REPORT.matcher(text);
        if (text.isEmpty() || text.startsWith("00 00 00 00 00 00 00 00 00")) {
            throw new IOException("the sensor does not answer");
        }
        if (!report.matches()) {
            throw new IOException(sensor + " is not a 1-wire temperature sensor");
        }
        if (report.group(2).equals("NO")) {
            throw new IOException("the reading has a wrong checksum");
        }
        if (POWER_ON.matcher(report.group(1)).matches()) {
            throw new IOException("the sensor lost its power while it measured");
        }
        return Integer.parseInt(report.group(3)) / 1000.0;
    }

    private static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAX_LENGTH), StandardCharsets.ISO_8859_1).strip();
        } catch (NoSuchFileException e) {
            throw new IOException("there is no " + file, e);
        } catch (AccessDeniedException e) {
            throw new IOException("no permission to read " + file, e);
        }
    }
}
