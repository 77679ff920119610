package dev.bcl.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mail library finds parts of itself by name, so only a run shows that a jar holds them. */
class PackagedMailTest {
    @Test
    void aPackagedFlexySendsAMailWithAnAttachmentAndSaysNothingElse(@TempDir Path folder) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Shell shell = new Shell(folder)
                    .write("config.txt", ":System\nSmtpServerAddr:127.0.0.1\nSmtpServerPort:" + server.getLocalPort())
                    .write(
                            "p.bas",
                            "ONSTATUS 'PRINT GETSYS PRG,\"ACTIONSTAT\"'\nSENDMAIL 'a@plant.test','','hi','see &[$dtIV]'\n");
            shell.out("compile @p.bas --target flexy --tags @config.txt -o @p.jar");
            FutureTask<String> mail = new FutureTask<>(() -> take(server));
            new Thread(mail).start();
            assertThat(shell.java(List.of("-XX:TieredStopAtLevel=1", "-jar", "p.jar"))
                            .out())
                    .isEqualTo("0\n");
            assertThat(mail.get()).contains("Subject: hi", "filename=inst_val.txt");
        }
    }

    private static String take(ServerSocket server) throws IOException {
        try (Socket client = server.accept()) {
            // The answers to the greeting, EHLO, MAIL, RCPT, DATA and the mail itself.
            for (String code : List.of("220", "250", "250", "250", "354", "250")) {
                client.getOutputStream().write((code + " ok\r\n").getBytes(US_ASCII));
            }
            return new String(client.getInputStream().readAllBytes(), US_ASCII);
        }
    }
}
