package dev.bcl.flexy;

import static dev.bcl.flexy.FlexyBench.REPORT;
import static dev.bcl.flexy.FlexyBench.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.bcl.Device;
import dev.bcl.barix.LiveDevice;
import dev.bcl.servers.Cable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HttpClientTest extends WithFlexyBench {
    private static final String SHOW =
            "ONSTATUS \"PRINT GETSYS PRG,'ACTIONSTAT';' ';RESPONSEHTTPX('STATUSCODE');' ';RESPONSEHTTPX 'HEADER','X-Unit';' ';RESPONSEHTTPX('RESPONSEBODY')\"";

    private record Call(String line, Map<String, List<String>> headers, String body) {}

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private int port;

    @BeforeEach
    void startServer() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        closing(() -> server.stop(0));
        port = server.getAddress().getPort();
        bench.host("web.test", port);
    }

    private void answer(HttpExchange exchange) throws IOException {
        calls.add(new Call(
                exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                Map.copyOf(exchange.getRequestHeaders()),
                new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1)));
        String path = exchange.getRequestURI().getPath();
        exchange.getResponseHeaders().add("X-Unit", "bar");
        exchange.sendResponseHeaders(path.matches("/\\d+") ? Integer.parseInt(path.substring(1)) : 200, 0);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(path.equals("/large") ? new byte[70_000] : "PRINT 7".getBytes(ISO_8859_1));
        }
    }

    @Test
    void aRequestCarriesItsLoginHeadersAndBodyAndNoSmuggledHeader() throws IOException {
        bench.start(
                SHOW,
                "evil$ = '1' + CHR$ 13 + CHR$ 10 + 'Evil: 2'",
                "REQUESTHTTPX 'http://me:hush@web.test/404?a=b c', 'put', 'X-One=' + evil$ + '&Content-Length=1', 'k=é'");
        bench.awaitOutput("0 404 X-unit: bar PRINT 7");
        assertThat(calls.get(0).line).isEqualTo("PUT /404?a=b%20c");
        assertThat(calls.get(0).body).isEqualTo("k=é");
        assertThat(calls.get(0).headers)
                .containsEntry("Host", List.of("web.test"))
                .containsEntry("Authorization", List.of("Basic bWU6aHVzaA=="))
                .containsEntry("X-one", List.of("1 Evil: 2"))
                .doesNotContainKey("Evil");
    }

    @Test
    void aFormHoldsFieldsAndExports() throws IOException {
        bench.file("a.txt", "one\r\ntwo")
                .start(
                        REPORT,
                        "PUTHTTP 'web.test', '/up', 'site=north', 'data=[$dtUF $uf/usr/a.txt]', 'failed'",
                        "PUTHTTP 'web.test', '/up', 'a=b', '', 'PRINT'");
        bench.awaitOutput("action 1 ended 0", "action 2 ended 1");
        String boundary = "--" + calls.get(0).headers.get("Content-type").get(0).split("boundary=", 2)[1];
        assertThat(calls.get(0).body.replace(boundary, "B").replace("\r\n", "|"))
                .isEqualTo("B|Content-Disposition: form-data; name=\"site\"||north|"
                        + "B|Content-Disposition: form-data; name=\"data\"; filename=\"a.txt\"|"
                        + "Content-Type: application/octet-stream||one|two|B--|");
    }

    @Test
    void eachFailureHasItsCodeAndNoneShowsAPassword() throws IOException {
        Device device = bench.host("dead.test", LiveDevice.freePort())
                .start(
                        REPORT,
                        "REQUESTHTTPX 'http://me:hush@dead.test/', 'GET'",
                        "REQUESTHTTPX 'http://me:hush@web.test/401', 'GET'",
                        "REQUESTHTTPX 'http://web.test/large', 'GET'",
                        "GETHTTP 'web.test', '/usr/large', '/large'",
                        "GETHTTP 'web.test', '/usr/none', '/404'",
                        "GETHTTP 'web.test', '/remote.bas', '/script'",
                        "ONCHANGE 'Go', \"PRINT FS 'size','/usr/large';' ';FS 'size','/usr/none'\"");
        bench.awaitOutput(
                "action 1 ended 32601",
                "action 2 ended 2",
                "action 3 ended 1",
                "action 4 ended 0",
                "action 5 ended 1",
                "7");
        device.set("tag.Go", 1);
        bench.awaitOutput("70000 -1");
        assertThat(device.messages().toString())
                .contains("HTTP to dead.test:80: the connection was refused")
                .doesNotContain("hush");
    }

    @Test
    void timersAndOtherActionsGoOnWhileAServerIsSilent() throws IOException {
        ServerSocket slow = closing(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        Device device = bench.host("slow.test", slow.getLocalPort())
                .section("System", "ActionTimeout:600")
                .start(
                        REPORT,
                        "TSET 1, 1 : ONTIMER 1, \"PRINT 'tick'\"",
                        "REQUESTHTTPX 'http://slow.test/', 'GET' : REQUESTHTTPX 'http://web.test/', 'GET'",
                        "SETSYS PRG, 'SCHRST', 1 : WRITEEBD '$dtIV', '/usr/iv.txt'");
        bench.awaitOutput("action 2 ended 21613", "action 3 ended 0", "tick");
        assertThat(device.output()).noneMatch(line -> line.startsWith("action 1"));
        slow.accept().close();
        bench.awaitOutput("action 1 ended 32601");
        assertThat(calls).isEmpty();
    }

    @Test
    void httpsVerifiesTheCertificateAndTheName() throws IOException {
        Cable secure = closing(new Cable(SharedCertificate.listen(), port));
        bench.host("broker.test", secure.port())
                .host("other.test", secure.port())
                .file("ca.pem", SharedCertificate.OWN.certificate())
                .start(
                        "ONSTATUS 'GOTO ended'",
                        "REQUESTHTTPX 'https://broker.test/', 'GET'",
                        "END",
                        "ended: PRINT GETSYS PRG,'ACTIONSTAT'",
                        REPORT,
                        "SETSYS SYS, 'CAFile', '/usr/ca.pem' : SETSYS SYS, 'save'",
                        "REQUESTHTTPX 'https://broker.test/good', 'GET' : REQUESTHTTPX 'https://other.test/', 'GET'");
        bench.awaitOutput("32601", "action 2 ended 0", "action 3 ended 32601");
        assertThat(calls).extracting(Call::line).containsExactly("GET /good");
    }

    @Test
    void aProxyGetsTheWholeUrlAndItsOwnLogin() throws IOException {
        Files.writeString(folder.resolve("comcfg.txt"), "ProxyHost:web.test\nProxyUsr:me\nProxyPass:hush\n");
        bench.start(
                "ONSTATUS \"PRINT GETSYS COM,'ProxyHost';' ';RESPONSEHTTP 'STATUSCODE'\"",
                "GETHTTP 'far.test:81', '/usr/a', '/a', 'PROXY'");
        bench.awaitOutput("web.test 200");
        assertThat(calls.get(0).line).isEqualTo("GET http://far.test:81/a");
        assertThat(calls.get(0).headers).containsEntry("Proxy-authorization", List.of("Basic bWU6aHVzaA=="));
    }

    @Test
    void httpsGoesThroughAProxyInATunnel() throws Exception {
        ServerSocket proxy = closing(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        Files.writeString(folder.resolve("comcfg.txt"), "ProxyHost:proxy.test\n");
        bench.host("proxy.test", proxy.getLocalPort())
                .section("System", "CAFile:/usr/ca.pem")
                .file("ca.pem", SharedCertificate.OWN.certificate())
                .start(SHOW, "REQUESTHTTPX 'https://broker.test/in', 'GET', '', '', '', '', 'PROXY'");
        try (Socket plain = proxy.accept()) {
            assertThat(head(plain)).isEqualTo("CONNECT broker.test:443 HTTP/1.1");
            plain.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(ISO_8859_1));
            Socket inner =
                    SharedCertificate.OWN.tls().context().getSocketFactory().createSocket(plain, null, true);
            assertThat(head(inner)).isEqualTo("GET /in HTTP/1.1");
            inner.getOutputStream().write("HTTP/1.1 201 OK\r\nContent-Length: 2\r\n\r\nin".getBytes(ISO_8859_1));
            bench.awaitOutput("0 201  in");
        }
    }

    private static String head(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList()
                .get(0);
    }

    @Test
    void textMessagesGoToTheGatewayAsText() throws IOException {
        bench.section("System", "SmsGatewayUrl:http://web.test/sms?to={to}&text={text}")
                .start(REPORT, "SENDSMS '+41,gsm,0;42,gsm,0', 'é&to=1'");
        bench.awaitOutput("action 1 ended 0");
        assertThat(calls)
                .extracting(Call::line)
                .containsExactly("GET /sms?to=%2B41&text=%C3%A9%26to%3D1", "GET /sms?to=42&text=%C3%A9%26to%3D1");
    }

    @Test
    void withoutTheirSettingsTheSynchronizationsFailAndAnSmsStaysInTheOutbox() throws IOException {
        Device device = bench.start(
                REPORT,
                "DYNDNS : DMSYNC : NTPSYNC : SENDSMS '1', 'hi' : SENDTRAP 1, 'a' : SENDMAIL 'a@b.test', '', '', ''");
        bench.awaitOutput(
                "action 1 ended 1",
                "action 2 ended 1",
                "action 3 ended 1",
                "action 4 ended 0",
                "action 5 ended 1",
                "action 6 ended 1");
        bench.awaitMessage("DYNDNS needs the setting DynDnsUrl");
        assertThat(device.getString("outbox.sms.last")).isEqualTo("to=1 text=hi");
    }

    @Test
    void dataIsSentUntilAServerHasTakenIt() throws IOException {
        bench.section("System", "DMSyncUrl:http://web.test/500", "DynDnsUrl:web.test/name")
                .section("TagList", "Name;LogEnabled", "Level;1")
                .start(
                        REPORT,
                        "Level@ = 2.5 : LOGIO 'Level' : DMSYNC",
                        "SETSYS SYS, 'DMSyncUrl', 'http://web.test/data' : SETSYS SYS, 'save' : DMSYNC : DMSYNC : DYNDNS");
        bench.awaitOutput("action 1 ended 1", "action 2 ended 0", "action 3 ended 0", "action 4 ended 0");
        assertThat(calls)
                .filteredOn(call -> call.line.startsWith("POST"))
                .extracting(call -> call.body.contains(";2.5;3"))
                .containsExactly(true, true, false);
        assertThat(calls).extracting(Call::line).contains("GET /name");
    }

    @Test
    void onTheSimulatedNetworkNothingLeaves() throws IOException {
        bench.option("network", "sim").start("REQUESTHTTPX 'http://web.test/', 'GET'");
        eventually(() -> assertThat(bench.device().getInt("outbox.http")).isOne());
        assertThat(calls).isEmpty();
    }
}
