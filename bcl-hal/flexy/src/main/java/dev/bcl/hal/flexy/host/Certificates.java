package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.io.tls.Pem;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.List;

/** Reads the PEM files that a device holds. */
record Certificates(DeviceFiles files, Settings settings) {
    /** The authorities for HTTPS and mail: those in the file or folder that CAFile names, or else none. */
    List<Pem> trusted() {
        return authorities(settings.system().get("CAFile"));
    }

    /** A file, or the certificates in a folder. None for the empty path. */
    List<Pem> authorities(String path) {
        if (path.isBlank()) {
            return List.of();
        }
        DevicePath place = DevicePath.of(path);
        if (!files.isFolder(place)) {
            return List.of(read(path));
        }
        List<Pem> found = files.list(place).stream()
                .map(place::child)
                .filter(file ->
                        files.isFile(file) && files.read(file).replace("\0", "").contains("CERTIFICATE-----"))
                .map(file -> read(file.toString()))
                .toList();
        if (found.isEmpty()) {
            throw Errors.io("the folder " + place + " holds no certificate in PEM form");
        }
        return found;
    }

    Pem read(String path) {
        DevicePath file = DevicePath.of(path);
        if (!files.isFile(file)) {
            throw Errors.io("there is no file " + file + "; --files names the folder that stands for /usr");
        }
        return new Pem(file.toString(), files.read(file).getBytes(ISO_8859_1));
    }
}
