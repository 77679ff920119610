package dev.bcl.flexy;

import dev.bcl.servers.TestCertificate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** One certificate for all tests, since making one takes a second. */
final class SharedCertificate {
    /** For the host broker.test. */
    static final TestCertificate OWN = create();

    private SharedCertificate() {}

    private static TestCertificate create() {
        try {
            Path folder = Files.createTempDirectory("keys");
            TestCertificate made = TestCertificate.create(folder);
            Files.delete(folder.resolve("keys.p12"));
            Files.delete(folder);
            return made;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** A TLS port that asks for no certificate. */
    static ServerSocket listen() throws IOException {
        return OWN.tls().context().getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress());
    }
}
