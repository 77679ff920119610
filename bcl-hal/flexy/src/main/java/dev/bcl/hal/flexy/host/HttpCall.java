package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.outside.Attachment;
import dev.bcl.hal.flexy.outside.HttpService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.io.network.blocking.Sockets;
import dev.bcl.hal.io.tls.Pem;
import dev.bcl.hal.io.tls.Tls;
import dev.bcl.runtime.outside.Network;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.MessageSupport;

/** One request on a connection of its own. The JDK's client cannot be given a connection, so this uses HttpCore. */
record HttpCall(Network network, HttpService.Request request, Optional<RemoteServer> proxy, Duration timeout) {
    private static final Http1Config LIMITS = Http1Config.custom()
            .setMaxLineLength(16 << 10)
            .setMaxHeaderCount(200)
            .build();
    /** The headers that say where a message ends, which a script cannot set. */
    private static final Set<String> FRAMING = Set.of("content-length", "transfer-encoding", "connection", "expect");

    private static final int PROXY_LOGIN_NEEDED = 407;

    HttpService.Response make(List<Pem> trusted) throws IOException {
        RemoteServer first = proxy.orElse(request.server());
        try (Socket plain = Sockets.connect(network, first.host(), first.port(), timeout)) {
            if (!request.secure()) {
                return exchange(plain);
            }
            if (proxy.isPresent()) {
                tunnel(plain);
            }
            return exchange(Tls.of(trusted, Optional.empty())
                    .secure(plain, request.server().host(), timeout));
        } catch (HttpException e) {
            throw new IOException("the answer is not HTTP", e);
        }
    }

    private void tunnel(Socket plain) throws IOException, HttpException {
        ClassicHttpRequest connect = new BasicClassicHttpRequest(
                "CONNECT", null, null, request.server().toString());
        connect.addHeader("Host", request.server().toString());
        logIn(connect, "Proxy-Authorization", proxy.orElseThrow());
        int status = ask(open(plain), connect).getCode();
        if (status / 100 != 2) {
            throw new ServerRefusal(
                    status == PROXY_LOGIN_NEEDED ? Outcomes.NOT_AUTHORIZED : Outcomes.NO_CONNECTION,
                    "the proxy answers with status " + status);
        }
    }

    private DefaultBHttpClientConnection open(Socket socket) throws IOException {
        socket.setSoTimeout((int) timeout.toMillis());
        DefaultBHttpClientConnection connection = new DefaultBHttpClientConnection(LIMITS);
        connection.bind(socket);
        return connection;
    }

    private static ClassicHttpResponse ask(DefaultBHttpClientConnection connection, ClassicHttpRequest message)
            throws IOException, HttpException {
        connection.sendRequestHeader(message);
        connection.sendRequestEntity(message);
        connection.flush();
        ClassicHttpResponse response;
        do {
            response = connection.receiveResponseHeader();
            if (response == null) {
                throw new EOFException("the server has closed the connection without an answer");
            }
        } while (response.getCode() / 100 == 1);
        return response;
    }

    private HttpService.Response exchange(Socket socket) throws IOException, HttpException {
        DefaultBHttpClientConnection connection = open(socket);
        ClassicHttpResponse response = ask(connection, message());
        if (MessageSupport.canResponseHaveBody(request.method(), response)) {
            connection.receiveResponseEntity(response);
        }
        byte[] body = response.getEntity() == null
                ? new byte[0]
                : response.getEntity().getContent().readNBytes(request.maxBytes() + 1);
        if (body.length > request.maxBytes()) {
            throw new ServerRefusal(Outcomes.FAILED, "the answer is longer than " + request.maxBytes() + " bytes");
        }
        return new HttpService.Response(
                Outcomes.DONE,
                response.getCode(),
                Stream.of(response.getHeaders())
                        .map(header -> new HttpService.Field(header.getName(), header.getValue()))
                        .toList(),
                new String(body, ISO_8859_1));
    }

    private ClassicHttpRequest message() {
        boolean forwarded = proxy.isPresent() && !request.secure();
        ClassicHttpRequest message = new BasicClassicHttpRequest(
                request.method(), null, null, escape(forwarded ? request.url() : request.target()));
        if (request.headers().stream().noneMatch(field -> field.name().equalsIgnoreCase("Host"))) {
            message.addHeader("Host", request.authority());
        }
        for (HttpService.Field field : request.headers()) {
            if (!FRAMING.contains(field.name().toLowerCase(Locale.ROOT))) {
                message.addHeader(field.name(), field.value());
            }
        }
        for (Map.Entry<String, String> header : List.of(Map.entry("User-Agent", "eWON"), Map.entry("Accept", "*/*"))) {
            if (!message.containsHeader(header.getKey())) {
                message.addHeader(header.getKey(), header.getValue());
            }
        }
        logIn(message, "Authorization", request.server());
        if (forwarded) {
            logIn(message, "Proxy-Authorization", proxy.get());
        }
        message.addHeader("Connection", "close");
        String body = request.body();
        if (request.form().isPresent()) {
            String boundary = "form-" + UUID.randomUUID();
            message.setHeader("Content-Type", "multipart/form-data; boundary=" + boundary);
            body = multipart(request.form().get(), boundary);
        }
        if (!body.isEmpty() || request.method().matches("POST|PUT|PATCH")) {
            message.addHeader("Content-Length", body.length());
            message.setEntity(new ByteArrayEntity(body.getBytes(ISO_8859_1), null));
        }
        return message;
    }

    private static void logIn(ClassicHttpRequest message, String header, RemoteServer server) {
        if (!server.user().isEmpty() && !message.containsHeader(header)) {
            byte[] login = (server.user() + ":" + server.password()).getBytes(ISO_8859_1);
            message.addHeader(header, "Basic " + Base64.getEncoder().encodeToString(login));
        }
    }

    /** What a request line cannot hold is escaped, and a fragment is not sent. */
    private static String escape(String target) {
        StringBuilder escaped = new StringBuilder();
        for (char c : target.split("#", 2)[0].toCharArray()) {
            boolean fits = c > ' ' && c < 0x7F && "\"<>\\^`{|}".indexOf(c) < 0;
            escaped.append(fits ? String.valueOf(c) : String.format(Locale.ROOT, "%%%02X", (int) c));
        }
        return escaped.toString();
    }

    private static String multipart(HttpService.Form form, String boundary) {
        String start = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        StringBuilder body = new StringBuilder();
        for (HttpService.Field field : form.fields()) {
            body.append(start + quote(field.name()) + "\r\n\r\n" + field.value() + "\r\n");
        }
        for (Attachment file : form.files()) {
            body.append(start + quote(file.field()) + "; filename=" + quote(file.name()))
                    .append("\r\nContent-Type: " + file.contentType() + "\r\n\r\n")
                    .append(file.content())
                    .append("\r\n");
        }
        return body + "--" + boundary + "--\r\n";
    }

    private static String quote(String name) {
        return '"' + name.replace("\"", "%22").replace("\\", "%5C") + '"';
    }
}
