package dev.bcl.gpio;

import com.diozero.internal.provider.builtin.gpio.GpioChip;
import dev.bcl.hal.io.gpio.GpioDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Opens chips with diozero's classes for the character device. Its board layer is left out, since that needs to know
 * the board, and resets the lines in a shutdown hook of its own.
 */
public final class DiozeroDriver implements GpioDriver {
    /** Turns off diozero's log, since this class reports failures itself. */
    public DiozeroDriver() {
        System.getProperties().putIfAbsent("tinylog.provider", "nop");
    }

    @Override
    public Chip open(Path device) throws IOException {
        if (!Files.exists(device)) {
            throw new IOException("there is no " + device + "; 'gpiodetect' lists the chips");
        }
        if (!Files.isReadable(device) || !Files.isWritable(device)) {
            throw new IOException("permission denied; join the group that owns it, which is often gpio");
        }
        GpioChip chip;
        try {
            chip = GpioChip.openChip(device.toString());
        } catch (LinkageError e) {
            throw new IOException(
                    "the native library of diozero does not load; it needs Linux on x86-64 or ARM, and a temporary"
                            + " folder that is writable and allows execution",
                    e);
        }
        if (chip == null) {
            throw new IOException("it is not a GPIO chip");
        }
        return new DiozeroChip(chip);
    }
}
