package dev.bcl.hal.flexy.servers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.config.ConfigException;
import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.config.Uploads;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.Destinations;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files in the device's root. Reading one makes an export, and writing one changes the device. */
public record RootFiles(
        DeviceFiles files, Exports exports, Uploads uploads, UploadedProgram program, RequestQueue queue)
        implements Destinations {
    private static final Map<String, String> EXPORTED = Map.ofEntries(
            Map.entry("config.txt", "$dtCF"),
            Map.entry("comcfg.txt", "$dtCC"),
            Map.entry("var_lst.txt", "$dtTL"),
            Map.entry("var_lst.csv", "$dtTL"),
            Map.entry("inst_val.txt", "$dtIV"),
            Map.entry("inst_val.bin", "$dtIV $ftB"),
            Map.entry("ircall.bin", "$dtHL $ftB"),
            Map.entry("events.txt", "$dtEV"),
            Map.entry("rt_alm.txt", "$dtAR"),
            Map.entry("hst_alm.txt", "$dtAH"),
            Map.entry("estat.htm", "$dtES $ftH"));

    /** The names of the files that can be read. */
    static List<String> names() {
        return Stream.concat(EXPORTED.keySet().stream(), Stream.of(UploadedProgram.NAME))
                .sorted()
                .toList();
    }

    String read(String name) {
        String descriptor = EXPORTED.get(name);
        return descriptor == null ? program.read() : exports.make(descriptor).content();
    }

    /** The writer of a root file, if that file can be written. It throws a {@link Fault} for wrong content. */
    Optional<Consumer<String>> writer(String name) {
        Consumer<byte[]> writer = switch (name) {
            case "config.txt", "var_lst.txt", "var_lst.csv" -> uploads::configure;
            case "comcfg.txt" -> uploads::configureCommunication;
            case "inst_val.txt" -> uploads::setValues;
            case UploadedProgram.NAME -> program::write;
            case "remote.bas" -> this::runOnce;
            default -> null;
        };
        return Optional.ofNullable(writer).map(found -> content -> {
            try {
                found.accept(content.getBytes(ISO_8859_1));
            } catch (ConfigException e) {
                throw Errors.io(name + ": " + e.getMessage());
            }
        });
    }

    private void runOnce(byte[] file) {
        CompletableFuture<String> done = queue.submit(ConfigFiles.deviceText(ConfigFiles.text(file)), Map.of());
        if (done.isCompletedExceptionally()) {
            throw Errors.failed("remote.bas is too long, or the BASIC queue is full");
        }
    }

    @Override
    public Consumer<String> of(String path) {
        String name = path.strip();
        return (name.startsWith("/") ? writer(name.substring(1)) : Optional.<Consumer<String>>empty()).orElseGet(() -> {
            DevicePath file = DevicePath.of(path);
            return content -> files.write(file, content);
        });
    }
}
