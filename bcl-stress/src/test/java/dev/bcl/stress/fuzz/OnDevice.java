package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Peer;
import dev.bcl.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The readers that need a device. Each input gets a new one, on the simulated network and with its state in memory. */
final class OnDevice {
    private static final String TAGS = "../bcl-engine/src/test/programs/ewon/tags/parts/tags.csv";
    private static final Program FLEXY = Bcl.compiler().target("flexy").compile("exports.bas", """
            Level@ = 85 : Count@ = 3 : LOGEVENT "logged"
            IF (FS "size","/usr/descriptor") < 1 THEN END
            OPEN "/usr/descriptor" FOR BINARY INPUT AS 1
            text$ = GET 1,9999
            SETSYS PRG,"RESUMENEXT",9
            SENDMAIL "a@example.org","","",text$
            SETSYS PRG,"LSTERR",-1
            OPEN "exp:" + text$ FOR BINARY INPUT AS 2
            PRINT GETSYS PRG,"LSTERR"
            """);
    private static final Program BARIONET = Bcl.compiler().target("barionet").compile("pages.bas", """
            DIM link$, table(3,7)
            link$="<up>" : n=-5
            ON CGI GOSUB 20
            10 GOTO 10
            20 _CGI_$="" : RETURN
            """);

    private OnDevice() {}

    static boolean exports(byte[] descriptor, Path scratch) throws IOException {
        Files.write(scratch.resolve("descriptor"), descriptor);
        try (Device device = flexy(scratch).build()) {
            device.runFor(Duration.ofSeconds(1));
            return device.output().contains("-1");
        }
    }

    static boolean servesOnFlexy(byte[] page, Path scratch) throws IOException {
        Files.write(scratch.resolve("page.shtm"), page);
        // The factory login, adm:adm.
        return serves(
                flexy(scratch), "GET /usr/page.shtm?who=me HTTP/1.0\r\nAuthorization: Basic YWRtOmFkbQ==\r\n\r\n");
    }

    static boolean servesOnBarionet(byte[] page, Path scratch) throws IOException {
        Files.writeString(scratch.resolve("page.html"), "&L(0,\"*\");" + new String(page, ISO_8859_1), ISO_8859_1);
        return serves(BARIONET.device().virtualClock().files(scratch), "GET /page.html HTTP/1.0\r\n\r\n");
    }

    private static Device.Builder flexy(Path scratch) {
        return FLEXY.device().virtualClock().files(scratch).option("tags", TAGS);
    }

    private static boolean serves(Device.Builder builder, String request) {
        Peer browser = Peer.tcpClient(80);
        try (Device device = builder.option("serve", "http=80").peer(browser).build()) {
            device.runFor(Duration.ofMillis(100));
            browser.send(request);
            device.runFor(Duration.ofSeconds(1));
            String reply = browser.takeText();
            if ((reply.startsWith(" 500", 8) && reply.contains("Exception"))
                    || device.messages().toString().contains("Exception")) {
                throw new AssertionError(reply + device.messages());
            }
            return reply.startsWith(" 200", 8);
        }
    }
}
