package dev.bcl.hal.io.gpio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Claims lines of the host's GPIO chips. The message of each failure is for the user. */
public interface GpioDriver {
    /** The class in the extension, which has a public constructor without parameters. */
    String EXTENSION_CLASS = "dev.bcl.gpio.DiozeroDriver";

    /** The pull resistor, which sets the level of an unconnected input. */
    enum Pull {
        NONE,
        UP,
        DOWN
    }

    /** A chip, which one thread uses. Closing it gives its lines back. */
    interface Chip extends AutoCloseable {
        /** Takes a line by its number on the chip, or by the name that the board gives it. */
        Line input(String line, Pull pull) throws IOException;

        /** Claims a line as an output that starts at the given level, without a glitch. */
        Line output(String line, boolean high) throws IOException;

        @Override
        void close();
    }

    /** A claimed line. */
    interface Line {
        boolean isHigh() throws IOException;

        void set(boolean high) throws IOException;
    }

    /** Opens a character device such as {@code /dev/gpiochip0}. */
    Chip open(Path device) throws IOException;

    /** The driver, if a loader has the extension. */
    static Optional<GpioDriver> in(ClassLoader loader) {
        try {
            return Optional.of(Class.forName(EXTENSION_CLASS, true, loader)
                    .asSubclass(GpioDriver.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }
}
