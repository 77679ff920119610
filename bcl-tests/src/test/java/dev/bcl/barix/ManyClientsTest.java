package dev.bcl.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ManyClientsTest {
    private static final int CLIENTS = 50;
    private static final int ROUNDS = 10;

    /** Both halves of the counter are always equal, and the text is always one digit many times. */
    private static final String BUSY = """
            ON CGI GOSUB 20
            10 n=(n+1)%30000
            both=n*65537
            IOCTL 401,both
            s$=STR$(n%10) s$=s$+s$ s$=s$+s$+s$+s$
            GOTO 10
            20 q$=_CGI_$ _CGI_$="" _CGI_$="<"+q$+">"
            RETURN
            """;

    @Test
    void fiftyWebAndFiftyModbusClientsGetWholeValuesAndTheirOwnReplies(@TempDir Path files) throws Exception {
        Files.writeString(files.resolve("index.html"), "&L(0,\"*\");&LBAS(1,\"%08lx\",both); &LBAS(1,\"%fs\",s$);");
        ExecutorService pool = Executors.newFixedThreadPool(2 * CLIENTS);
        try (LiveDevice live = new LiveDevice(WebDevice.device("barionet", BUSY).files(files), "http", "modbus")) {
            List<Callable<Integer>> clients = new ArrayList<>();
            for (int i = 0; i < CLIENTS; i++) {
                String name = "client" + i;
                clients.add(() -> browse(live, name));
                clients.add(() -> poll(live));
            }
            for (Future<Integer> client : pool.invokeAll(clients)) {
                assertThat(client.get()).isEqualTo(ROUNDS);
            }
            assertThat(live.device.messages()).allMatch(message -> message.contains("serving"));
        } finally {
            pool.shutdownNow();
        }
    }

    private static int browse(LiveDevice live, String name) throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(live.ask("http", "GET / HTTP/1.0\n\n")).matches("(?s)HTTP/1.1 200.*\n(\\w{4})\\1 (\\d)\\2{7}");
            assertThat(live.ask("http", "GET /basic.cgi?" + name + round + " HTTP/1.0\n\n"))
                    .endsWith("<" + name + round + ">");
        }
        return ROUNDS;
    }

    private static int poll(LiveDevice live) throws IOException {
        try (Socket socket = live.connect("modbus")) {
            for (int round = 0; round < ROUNDS; round++) {
                socket.getOutputStream().write(HexFormat.of().parseHex("%04x00000006010301900002".formatted(round)));
                assertThat(HexFormat.of().formatHex(socket.getInputStream().readNBytes(13)))
                        .matches("%04x00000007010304(\\w{4})\\1".formatted(round));
            }
        }
        return ROUNDS;
    }

    @Test
    void aDeviceOnTheSimulatedNetworkCanStillBeCalledAndFreesItsPort() throws IOException {
        int port;
        try (LiveDevice live =
                new LiveDevice(WebDevice.device("barionet", WebDevice.IDLE).simulatedNetwork(), "commands")) {
            port = live.port("commands");
            assertThat(live.ask("commands", "setio,701,5\n")).endsWith("state,701,5\r");
            assertThatThrownBy(() -> WebDevice.device("barionet", "")
                            .option("serve", "http=" + port)
                            .build())
                    .hasMessageContaining("as in --serve http=");
        }
        WebDevice.device("barionet", "").option("serve", "http=" + port).build().close();
    }
}
