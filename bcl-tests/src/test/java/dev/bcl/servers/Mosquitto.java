package dev.bcl.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.Transferable;

/**
 * Mosquitto on two ports of loopback, the second with TLS and client certificates. It runs as a local process, or in a
 * container with {@code -Dinterop.containers}.
 */
public final class Mosquitto implements AutoCloseable {
    private final boolean contained = Boolean.getBoolean("interop.containers");
    private final Path folder;
    private final Map<String, String> files;
    private final int plain;
    private final int secure;
    private GenericContainer<?> container;
    private Process process;

    public Mosquitto(Path folder, TestCertificate certificate, int plain, int secure) throws IOException {
        this.folder = folder;
        this.plain = plain;
        this.secure = secure;
        String settings = """
                allow_anonymous true
                user %1$s
                listener %3$d %2$s
                listener %4$d %2$s
                cafile cert.pem
                certfile cert.pem
                keyfile key.pem
                require_certificate true
                """.formatted(
                        contained ? "mosquitto" : System.getProperty("user.name"),
                        contained ? "0.0.0.0" : "127.0.0.1",
                        plain,
                        secure);
        files = Map.of("broker.conf", settings, "cert.pem", certificate.certificate(), "key.pem", certificate.key());
        start();
    }

    /** Starts it with no memory of an earlier run. It may need a moment before it answers. */
    public void start() throws IOException {
        if (contained) {
            container = new GenericContainer<>("eclipse-mosquitto:2")
                    .withWorkingDirectory("/tmp")
                    .withCommand("mosquitto", "-c", "broker.conf")
                    .waitingFor(Wait.forLogMessage(".* running\\s*", 1));
            files.forEach((name, content) -> container.withCopyToContainer(Transferable.of(content), "/tmp/" + name));
            container.setPortBindings(
                    List.of("127.0.0.1:" + plain + ":" + plain, "127.0.0.1:" + secure + ":" + secure));
            container.start();
            return;
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        String program = Files.exists(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";
        process = new ProcessBuilder(program, "-c", "broker.conf")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Kills it. */
    @Override
    public void close() {
        if (contained) {
            container.stop();
        } else {
            process.destroyForcibly().onExit().join();
        }
    }
}
