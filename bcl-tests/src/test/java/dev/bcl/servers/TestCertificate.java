package dev.bcl.servers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.io.tls.Pem;
import dev.bcl.hal.io.tls.Tls;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLServerSocket;

/** A new self-signed certificate for {@code broker.test}, with its key, in PEM form. */
public record TestCertificate(String certificate, String key) {
    public static TestCertificate create(Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(List.of(("-genkeypair -alias it -keyalg EC -storepass password -dname CN=broker.test"
                        + " -ext SAN=dns:broker.test -startdate -1d -J-XX:TieredStopAtLevel=1")
                .split(" ", -1)));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "password".toCharArray());
        return new TestCertificate(
                block("CERTIFICATE", store.getCertificate("it").getEncoded()),
                block(
                        "PRIVATE KEY",
                        store.getKey("it", "password".toCharArray()).getEncoded()));
    }

    public static String block(String label, byte[] content) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(content) + "\n-----END "
                + label + "-----\n";
    }

    /** Trusts this certificate, and shows it. */
    public Tls tls() {
        Pem own = new Pem("cert.pem", certificate.getBytes(US_ASCII));
        return Tls.of(List.of(own), Optional.of(new Tls.Credentials(own, new Pem("key.pem", key.getBytes(US_ASCII)))));
    }

    /** A loopback port that lets in only clients with this certificate. */
    public ServerSocket listen() throws Exception {
        SSLServerSocket server = (SSLServerSocket)
                tls().context().getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        server.setNeedClientAuth(true);
        return server;
    }
}
