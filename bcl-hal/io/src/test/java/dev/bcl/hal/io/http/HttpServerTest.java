package dev.bcl.hal.io.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.TcpServer;
import dev.bcl.hal.io.services.TestReactor;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.state.StateException;
import java.util.Base64;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpServerTest {
    private final TestReactor reactor = new TestReactor();

    private void serve(Access access, HttpServer.Handler handler) {
        ServerContext context = reactor.context(access);
        HttpServer.start(context, HttpAuthenticator.of(context, "test"), 100, handler);
    }

    private void echo(Access access) {
        serve(
                access,
                exchange -> exchange.reply(Response.text(
                        200,
                        exchange.request().path() + " " + exchange.request().fields())));
    }

    @Test
    void decodesPathQueryAndBodyThatComeInPieces() {
        echo(Access.LOCAL);
        Connection client = reactor.connect();
        assertThat(reactor.ask(client, "POST /a%20b+c?x=1+2&R HTTP/1.1\r\nContent-Le"))
                .isEmpty();
        assertThat(reactor.ask(client, "ngth: 6\r\nExpect: 100-continue\r\n\r\ny=%2"))
                .isEqualTo("HTTP/1.1 100 Continue\r\n\r\n");
        assertThat(reactor.ask(client, "6="))
                .startsWith("HTTP/1.1 200 OK\r\n")
                .endsWith("/a b+c [Field[name=x, value=1 2], Field[name=R, value=], Field[name=y, value=&=]]\n");
        assertThat(client.ended()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "400, hello||",
        "400, GET /../x HTTP/1.0||",
        "400, GET /a/%2e%2e HTTP/1.0||",
        "400, GET /..%5cx HTTP/1.0||",
        "400, GET /a%00 HTTP/1.0||",
        "400, GET /?a=%zz HTTP/1.0||",
        "400, GET /?a=%+1 HTTP/1.0||",
        "400, GET / HTTP/1.0|no colon||",
        "400, POST / HTTP/1.0|Content-Length: -1||",
        "400, POST / HTTP/1.0|Content-Length: 1|Content-Length: 2||",
        "405, PUT /x HTTP/1.1||",
        "411, POST / HTTP/1.1|Transfer-Encoding: chunked||",
        "413, POST / HTTP/1.1|Content-Length: 101||",
        "403, GET / HTTP/1.1|Host: rebound.example:80||",
        "200, GET http://localhost/x HTTP/1.1|Host: 127.0.0.1:80||"
    })
    void answersWithAStatus(int status, String request) {
        echo(Access.LOCAL);
        assertThat(reactor.ask(request.replace("|", "\r\n"))).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void refusesAnOversizedHeadBeforeItEnds() {
        echo(Access.LOCAL);
        assertThat(reactor.ask("GET /" + "a".repeat(100_000))).startsWith("HTTP/1.1 414");
        assertThat(reactor.ask("GET / HTTP/1.0\r\n" + "X: y\r\n".repeat(10_000)))
                .startsWith("HTTP/1.1 431");
    }

    @Test
    void refusesASlowRequestAndServesOthersMeanwhile() {
        echo(Access.LOCAL);
        Connection slow = reactor.connect();
        for (int i = 0; i < 3; i++) {
            assertThat(reactor.ask(slow, "G")).isEmpty();
            reactor.pass(3);
        }
        assertThat(reactor.ask("GET / HTTP/1.0\n\n")).startsWith("HTTP/1.1 200");
        reactor.pass(2);
        assertThat(reactor.ask(slow, "")).startsWith("HTTP/1.1 408");
    }

    @Test
    void silentClientsCannotUseUpTheConnectionLimit() {
        echo(Access.LOCAL);
        Connection first = reactor.connect();
        for (int i = 1; i < TcpServer.MAX_CLIENTS; i++) {
            reactor.connect();
        }
        assertThat(first.ended()).isFalse();
        assertThat(reactor.ask("GET / HTTP/1.0\n\n")).startsWith("HTTP/1.1 200");
        assertThat(first.ended()).isTrue();
    }

    @Test
    void sendsALargeReplyAsFastAsItIsTakenAndDropsAClientThatTakesNone() {
        serve(Access.LOCAL, exchange -> exchange.replyRaw(new byte[1 << 20]));
        assertThat(reactor.ask("GET / HTTP/1.0\n\n")).hasSize(1 << 20);
        Connection notReading = reactor.connect();
        notReading.write("GET / HTTP/1.0\n\n".getBytes(ISO_8859_1), 0, 16);
        reactor.settle();
        reactor.pass(29);
        assertThat(notReading.ended()).isFalse();
        reactor.pass(2);
        assertThat(notReading.ended()).isTrue();
    }

    @Test
    void aPasswordAdmitsAnyUserUnderAnyHostName() {
        echo(new Access(true, Optional.of("sésame")));
        assertThat(reactor.ask("GET / HTTP/1.0\n\n")).startsWith("HTTP/1.1 401").contains("WWW-Authenticate: Basic");
        assertThat(reactor.ask(login("me:sésam"))).startsWith("HTTP/1.1 401");
        assertThat(reactor.ask(login("me:sésame"))).startsWith("HTTP/1.1 200");
    }

    private static String login(String login) {
        return "GET / HTTP/1.0\nHost: plant.example\nAuthorization: Basic "
                + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)) + "\n\n";
    }

    @Test
    void anExposedServerNeedsAPassword() {
        assertThatThrownBy(() -> echo(new Access(true, Optional.empty()))).hasMessageContaining("--password");
    }

    @Test
    void aFailingHandlerCostsOneRequest() {
        serve(Access.LOCAL, exchange -> {
            throw new StateException("the disk is full");
        });
        assertThat(reactor.ask("GET / HTTP/1.0\n\n")).startsWith("HTTP/1.1 500");
        assertThat(reactor.reports).containsExactly("the test service has dropped a request: the disk is full");
    }
}
