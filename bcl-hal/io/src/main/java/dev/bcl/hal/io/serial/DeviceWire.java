package dev.bcl.hal.io.serial;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * A serial port of the host. It stays open while the program closes and reopens it with the same settings, because many
 * programs do so for each message, and closing drops DTR.
 */
final class DeviceWire implements SerialWire {
    private final String name;
    private @Nullable DeviceLine line;

    DeviceWire(String name) {
        this.name = name;
    }

    @Override
    public synchronized ByteStream open(SerialSettings settings, Runnable onChange) {
        DeviceLine up = line;
        if (up == null || !up.serves(settings)) {
            close();
            // For a missing path, the library would open the device of the same name in /dev.
            if (File.separatorChar == '/' && !new File(name).exists()) {
                throw new OutsideException(HostPorts.missing(name));
            }
            up = new DeviceLine(HostPorts.open(name, settings), settings);
            line = up;
        }
        return up.open(onChange);
    }

    @Override
    public synchronized void close() {
        if (line != null) {
            line.close();
            line = null;
        }
    }
}
