package dev.bcl.barix;

import static dev.bcl.barix.WebDevice.IDLE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Peer;
import dev.bcl.base.barix.Cob;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadTest {
    @TempDir
    Path state;

    private Peer client;
    private WebDevice web;

    private void start(String source) {
        client = Peer.udp("192.168.0.9", 999, 69);
        web = new WebDevice(WebDevice.device("barionet", source + IDLE)
                .state(state)
                .option("serve", "tftp=69")
                .peer(client));
    }

    @AfterEach
    void stop() {
        web.close();
    }

    private static String archive(String... namesAndContents) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            files.put(namesAndContents[i], namesAndContents[i + 1].getBytes(ISO_8859_1));
        }
        return new String(Cob.write(files), ISO_8859_1);
    }

    private String send(String packet) {
        client.send(packet.getBytes(ISO_8859_1));
        web.run(1);
        return client.takeText();
    }

    /** Sends each block twice, as if its acknowledgement were lost, and gives the error or "done". */
    private String put(String name, String mode, String content) {
        String reply = send("\0\2" + name + "\0" + mode + "\0");
        for (int block = 1; reply.startsWith("\0\4") && (block - 1) * 512 <= content.length(); block++) {
            String number = "" + (char) (block >> 8) + (char) (block & 0xFF);
            String packet =
                    "\0\3" + number + content.substring((block - 1) * 512, Math.min(content.length(), block * 512));
            reply = send(packet);
            if (reply.startsWith("\0\4")) {
                assertThat(send(packet)).isEqualTo(reply).isEqualTo("\0\4" + number);
            }
        }
        return reply.startsWith("\0\4") ? "done" : reply.substring(4);
    }

    @Test
    void anUploadStartsAtTheNextRestartAndInEveryLaterRun() {
        start("SYSLOG \"own\"");
        assertThat(put(
                        "WEB4",
                        "octet",
                        archive("app.bas", "SYSLOG \"first\"" + IDLE, "a.txt", "a".repeat(2000), "b.txt", "b")))
                .isEqualTo("done");
        assertThat(web.device.messages())
                .contains("bcl: notice: WEB4 holds a new archive, which takes effect at the next restart");
        assertThat(web.get("/b.txt")).startsWith("404");
        web.get("/setup.cgi?R");
        web.run(500);
        assertThat(web.device.output()).containsExactly("own", "first");
        assertThat(web.get("/a.txt")).isEqualTo("200 " + "a".repeat(2000));

        put("web4", "octet", archive("app.bas", "SYSLOG \"second\"" + IDLE, "b.txt", "new"));
        put("WEB5", "octet", archive("c.txt", "c"));
        web.close();
        start("SYSLOG \"own\"");
        assertThat(web.device.output()).containsExactly("second");
        assertThat(web.device.messages()).anyMatch(message -> message.contains("uploaded to WEB4"));
        assertThat(web.get("/a.txt")).startsWith("404");
        assertThat(List.of(web.get("/b.txt"), web.get("/c.txt"))).containsExactly("200 new", "200 c");
    }

    @Test
    void whatCannotRunIsRefusedAndChangesNothing() {
        start("SYSLOG \"own\"");
        String good = archive("up/x.txt", "x", "app.bas", "SYSLOG \"new\"");
        assertThat(put("../WEB4", "octet", good)).contains("WEB1 to WEB30");
        assertThat(put("WEB4", "netascii", good)).contains("binary mode");
        assertThat(put("WEB4", "octet", good.substring(0, good.length() - 1))).contains("truncated");
        assertThat(put("WEB4", "octet", good.replace("up/", "../"))).contains("cannot name a file");
        assertThat(put("WEB4", "octet", archive("app.bas", "GOTO 5"))).contains("WEB4/app.bas:1");
        assertThat(put("WEB4", "octet", archive("app.tok", "TB"))).contains("WEB4/app.tok");
        assertThat(web.device.messages())
                .filteredOn(message -> message.contains("refused"))
                .isNotEmpty()
                .allMatch(message -> message.startsWith("bcl: notice: "));
        assertThat(put("WEB4", "octet", "x".repeat((1 << 20) + 1))).contains("larger than the limit");
        assertThat(send("\0\1WEB4\0octet\0")).contains("only takes uploads");
        assertThat(send("\0") + send("\0\2WEB4") + send("\0\3")).isEmpty();
        web.device.set("setup.w10", 0x8000);
        assertThat(put("WEB4", "octet", good)).contains("LOCK");
        web.device.powerCycle();
        web.run(10);
        assertThat(web.device.output()).containsExactly("own", "own");
    }
}
