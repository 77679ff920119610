package dev.bcl.barix;

import static dev.bcl.barix.WebDevice.IDLE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bcl.Device;
import dev.bcl.base.barix.Cob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The services against independent programs. */
@Tag("interop")
@Timeout(180)
class ServicesInteropTest {
    private static final String VALUES = "1.3.6.1.4.1.17491.1.1.2.1.2";

    /** Sends its input to the peer and port in SETUP, and sets its relay as the peer says. */
    private static final String MIRROR = """
            OPEN "STP:500" AS 1
            READ 1,set$
            port=MIDGET(set$,1,2) peer=MIDGET(set$,3,2)
            IF port THEN OPEN "UDP:0.0.0.0:"+STR$(port) AS 2 ELSE GOTO 32000
            10 WRITE 2,STR$(IOSTATE(201)),0,"127.0.0.1",peer
            20 IF LASTLEN(2)<0 THEN READ 2,s$ IOCTL 1,VAL(s$) GOTO 20
            DELAY 20
            GOTO 10
            """ + IDLE;

    @TempDir
    Path folder;

    private Process start(Path log, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(Map.of("MIBS", "", "SNMP_PERSISTENT_DIR", folder.toString(), "no_proxy", "*"));
        return builder.start();
    }

    /** Runs a command line, in which a plus stands for a blank within a word. */
    private String run(String line) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process process = start(
                log,
                Stream.of(line.split(" ", 0))
                        .map(word -> word.replace('+', ' '))
                        .toArray(String[]::new));
        try {
            process.getOutputStream().close();
            process.waitFor();
        } finally {
            process.destroyForcibly().onExit().join();
        }
        return Files.readString(log, ISO_8859_1);
    }

    private static void awaitValue(LiveDevice live, String point, Object value) {
        await().atMost(Duration.ofMinutes(1)).until(() -> live.device.get(point).equals(value));
    }

    @Test
    void curlNeedsThePasswordAndGetsARawReply() throws Exception {
        String source = "ON CGI GOSUB 10" + IDLE
                + "10 s$=_CGI_$ _CGI_$=\"\"\nWRITE -1,\"HTTP/1.0 202 OK\\r\\n\\r\\n\"+s$,0\n_CGI_$=\"*\"\nRETURN";
        try (LiveDevice live =
                new LiveDevice(WebDevice.device("barionet", source).option("password", "sesame"), "http")) {
            String curl = "curl -s -w %%{http_code} %s http://127.0.0.1:" + live.port("http") + "/basic.cgi";
            assertThat(run(curl.formatted("-d a=b"))).endsWith("401");
            assertThat(run(curl.formatted("-u any:sesame -d a=b"))).isEqualTo("a=b202");
        }
    }

    @Test
    void mbpollReadsACounterAndWritesCoilsAndRegisters() throws Exception {
        try (LiveDevice live = new LiveDevice(WebDevice.device("barionet", "IOCTL 401,100000" + IDLE), "modbus")) {
            String mbpoll = "mbpoll -1 -o 10 -p " + live.port("modbus") + " %s 127.0.0.1%s";
            assertThat(run(mbpoll.formatted("-t 4:int -r 401", ""))).containsPattern("\\[401]:\\s+100000");
            assertThat(run(mbpoll.formatted("-t 0 -r 1", " 0 1"))).contains("Written 2");
            assertThat(run(mbpoll.formatted("-t 4 -r 701", " 1234"))).contains("Written 1");
            assertThat(run(mbpoll.formatted("-t 4 -r 2000", ""))).contains("Illegal data address");
            assertThat(Stream.of("io.1", "io.2", "io.701").map(live.device::getInt))
                    .containsExactly(0, 1, 1234);
        }
    }

    @Test
    void netSnmpWalksAndSets() throws Exception {
        try (LiveDevice live = new LiveDevice(WebDevice.device("audio", "_S01$=\"old\"" + IDLE), "snmp")) {
            String agent = " -On -t 10 127.0.0.1:" + live.port("snmp") + " ";
            assertThat(run("snmpset -v1 -c private" + agent + VALUES
                            + ".701 i 77 1.3.6.1.4.1.17491.1.5.1.1.1.2.1 s new"))
                    .contains("INTEGER: 77");
            assertThat(live.device.get("var._S01$")).isEqualTo("new");
            for (String walk : List.of("snmpwalk -v1", "snmpwalk -v2c", "snmpbulkwalk -v2c")) {
                assertThat(run(walk + " -c public" + agent + VALUES).lines().filter(line -> line.contains("INTEGER")))
                        .hasSize(1003)
                        .contains("." + VALUES + ".701 = INTEGER: 77");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            barionet | IOCTL 2,1 TRAP "nms",3,10002,2 | .17491.1.2.2.1.2.2 = INTEGER: 1
            audio    | _S09$="door" TRAP "nms",6,3,"P1.3.0","E1.5.1.1.1.2.9" | .17491.1.5.1.1.1.2.9 = STRING: "door"
            """)
    void snmptrapdReceivesBothFormsOfTrap(String target, String source, String object) throws Exception {
        int port = LiveDevice.freePort();
        Path log = folder.resolve("traps");
        Process daemon = start(
                log,
                "snmptrapd",
                "-f",
                "-C",
                "-Lo",
                "-n",
                "-On",
                "-X",
                "--disableAuthorization=yes",
                "udp:127.0.0.1:" + port);
        try (Device device = WebDevice.device(target, source)
                .option("host", "nms=127.0.0.1:" + port)
                .build()) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Files.readString(log).contains("NET-SNMP version"));
            device.run();
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> assertThat(Files.readString(log)).contains("Enterprise Specific Trap (3)", object));
        } finally {
            daemon.destroyForcibly().onExit().join();
            daemon.waitFor();
        }
    }

    @Test
    void tftpUploadsAProgramThatStartsAtTheRestart() throws Exception {
        byte[] archive =
                Cob.write(Map.of("app.bas", ("IOCTL 701,2" + IDLE).getBytes(ISO_8859_1), "fill.bin", new byte[3000]));
        Files.write(folder.resolve("app.cob"), archive);
        Files.write(folder.resolve("cut.cob"), Arrays.copyOf(archive, 1024));
        try (LiveDevice live = new LiveDevice(WebDevice.device("barionet", "IOCTL 701,1" + IDLE), "tftp", "http")) {
            String put = "tftp -m binary 127.0.0.1 " + live.port("tftp") + " -c put %s WEB4";
            assertThat(run(put.formatted("cut.cob"))).contains("truncated");
            assertThat(run(put.formatted("app.cob"))).isEmpty();
            assertThat(live.device.getInt("io.701")).isEqualTo(1);
            live.ask("http", "GET /setup.cgi?R HTTP/1.0\n\n");
            awaitValue(live, "io.701", 2);
        }
    }

    @Test
    void twoDevicesThatABrowserHasSetUpMirrorAnInput() throws Exception {
        Path files = Files.createDirectory(folder.resolve("files"));
        Files.writeString(files.resolve("index.html"), """
                &L(0,"*");<form action=setup.cgi><input name=W500 value=&LSetup(1,"%u",500,W);>
                <input name=W502 value=&LSetup(1,"%u",502,W);><button name=R>Save</button></form>
                <script>
                location.hash.slice(1).split(',').forEach((port, i) => document.forms[0][i].value = port);
                onload = () => document.forms[0].R.click();
                </script>
                """);
        int one = LiveDevice.freePort();
        int other = LiveDevice.freePort();
        try (LiveDevice left =
                        new LiveDevice(WebDevice.device("barionet", MIRROR).files(files), "http");
                LiveDevice right =
                        new LiveDevice(WebDevice.device("barionet", MIRROR).files(files), "http")) {
            String browser =
                    "chromium --headless --no-sandbox --disable-background-networking --no-proxy-server --user-data-dir=profile"
                            + " --host-resolver-rules=MAP+*+~NOTFOUND,EXCLUDE+127.0.0.1 --virtual-time-budget=5000 --dump-dom http://127.0.0.1:%d/#%d,%d";
            run(browser.formatted(left.port("http"), one, other));
            run(browser.formatted(right.port("http"), other, one));
            awaitValue(left, "setup.w502", other);
            left.device.set("io.201", 1);
            awaitValue(right, "io.1", 1);
            assertThat(left.device.getInt("io.1")).isZero();
        }
    }
}
