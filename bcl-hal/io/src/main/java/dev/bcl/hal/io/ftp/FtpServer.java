package dev.bcl.hal.io.ftp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.io.services.Client;
import dev.bcl.hal.io.services.CoalescingTrigger;
import dev.bcl.hal.io.services.Reactor;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.Session;
import dev.bcl.hal.io.services.TcpServer;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Ipv4;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One control connection. Bytes are moved as they are, whichever type the client asks for. */
public final class FtpServer implements Session {
    private static final int MAX_LINE_LENGTH = 2048;
    private static final int MAX_ATTEMPTS = 3;
    private static final int LOGIN_TIMEOUT_SECONDS = 30;
    private static final int STALL_TIMEOUT_SECONDS = 30;
    private static final int IDLE_TIMEOUT_SECONDS = 300;
    private static final Pattern PORT = Pattern.compile("(\\d+,\\d+,\\d+,\\d+),(\\d{1,3}),(\\d{1,3})");
    private static final Pattern EXTENDED_PORT = Pattern.compile("\\|1\\|([\\d.]+)\\|(\\d{1,5})\\|");

    private final ServerContext context;
    private final Client client;
    private final FtpFiles.Login login;
    private final DataConnection data;
    private String user = "";
    private int attempts;
    private @Nullable FileCommands fileCommands;
    private @Nullable FileTransfer transfer;

    private FtpServer(ServerContext context, Client client, FtpFiles.Login login) {
        this.context = context;
        this.client = client;
        this.login = login;
        data = new DataConnection(context, client.remote().address(), new CoalescingTrigger(context.reactor(), () -> {
            if (!context.attempt(this::advance)) {
                end("451 The transfer has failed; the device's log says why");
            }
        }));
        reply("220 Ready");
        setIdleTimeout(LOGIN_TIMEOUT_SECONDS);
    }

    public static void start(ServerContext context, FtpFiles.Login login) {
        TcpServer.start(context, client -> new FtpServer(context, client, login));
    }

    @Override
    public void receive(ByteBuffer input) {
        String text = ISO_8859_1
                .decode(input.slice(input.position(), Math.min(input.remaining(), MAX_LINE_LENGTH)))
                .toString();
        int end = text.indexOf('\n');
        if (end < 0 && text.length() == MAX_LINE_LENGTH) {
            disconnect("500 The line is longer than " + MAX_LINE_LENGTH + " bytes");
        }
        // Clients put Telnet's signals before ABOR. Other commands wait for the end of a transfer.
        String line = end < 0 ? "" : text.substring(0, end).replaceAll("^[\\xF0-\\xFF]+|\r$", "");
        if (end < 0 || (transfer != null && !line.equalsIgnoreCase("ABOR"))) {
            return;
        }
        input.position(input.position() + end + 1);
        String[] words = line.split(" ", 2);
        try {
            if (line.chars().anyMatch(c -> c < ' ')) {
                throw new IllegalArgumentException("a command cannot hold a control character");
            }
            command(words[0].toUpperCase(Locale.ROOT), words.length == 2 ? words[1] : "");
        } catch (IllegalArgumentException e) {
            reply("550 " + e.getMessage());
        }
        if (fileCommands != null && transfer == null) {
            setIdleTimeout(IDLE_TIMEOUT_SECONDS);
        }
    }

    private void command(String verb, String argument) {
        switch (verb) {
            case "USER" -> {
                user = argument;
                fileCommands = null;
                reply("331 Give the password");
            }
            case "PASS" -> logIn(argument);
            case "QUIT" -> disconnect("221 Goodbye");
            case "NOOP", "ALLO" -> reply("200 Done");
            case "SYST" -> reply("215 UNIX Type: L8");
            case "FEAT" ->
                List.of("211-Features:", " EPSV", " EPRT", " SIZE", " REST STREAM", "211 End")
                        .forEach(this::reply);
            case "AUTH", "OPTS" -> reply("502 This server does not have that command");
            default -> {
                if (fileCommands == null) {
                    reply("530 Log in first");
                } else {
                    command(fileCommands, verb, argument);
                }
            }
        }
    }

    private void logIn(String password) {
        fileCommands = login.admit(user, password).map(FileCommands::new).orElse(null);
        if (fileCommands != null) {
            reply("230 Logged in");
        } else {
            reply("530 The user name or password is wrong");
            if (++attempts == MAX_ATTEMPTS) {
                client.finish();
            }
        }
    }

    private void command(FileCommands commands, String verb, String argument) {
        switch (verb) {
            case "TYPE", "MODE", "STRU" ->
                reply(
                        (verb + " " + argument).matches("(?i)TYPE (A|A N|I|L 8)|MODE S|STRU F")
                                ? "200 Done"
                                : "504 This server does not have that");
            case "PASV", "EPSV" -> passive(verb.equals("EPSV"));
            case "PORT", "EPRT" -> active(argument);
            case "ABOR" -> {
                end("426 The transfer is broken off");
                reply("226 Done");
            }
            case "RETR", "STOR", "APPE", "LIST", "NLST" -> {
                if (!data.isPrepared()) {
                    reply("425 PASV or PORT comes first");
                    return;
                }
                transfer = commands.begin(verb, argument);
                reply("150 Here it goes");
                watchForStall();
                advance();
            }
            default -> reply(commands.answer(verb, argument));
        }
    }

    private void passive(boolean extended) {
        int port = data.listen();
        Ipv4 own = context.network().identity().address();
        own = client.remote().address().isLoopback() && !own.isLoopback() ? Ipv4.LOOPBACK : own;
        if (port == 0) {
            reply("425 No port is free for a data connection");
        } else if (extended) {
            reply("229 Entering Extended Passive Mode (|||" + port + "|)");
        } else {
            reply("227 Entering Passive Mode (" + own.toString().replace('.', ',') + "," + (port >> 8) + ","
                    + (port & 0xFF) + ")");
        }
    }

    /**
     * PORT and EPRT. Against FTP bounce attacks, the server connects only to the client's own address, on a port from
     * 1024.
     */
    private void active(String argument) {
        Matcher plain = PORT.matcher(argument);
        Matcher parts = plain.matches() ? plain : EXTENDED_PORT.matcher(argument);
        int port = !parts.matches()
                ? 0
                : parts == plain
                        ? Integer.parseInt(parts.group(2)) * 256 + Integer.parseInt(parts.group(3))
                        : Integer.parseInt(parts.group(2));
        if (port < 1024
                || port > 0xFFFF
                || !Ipv4.parse(parts.group(1).replace(',', '.'))
                        .equals(Optional.of(client.remote().address()))) {
            reply("501 Name your own address, and a port from 1024");
        } else {
            data.useActiveMode(port);
            reply("200 Done");
        }
    }

    private void advance() {
        FileTransfer current = transfer;
        Connection connection = current == null ? null : data.connection();
        if (current == null || connection == null) {
            return;
        }
        int before = current.moved();
        try {
            current.advance(connection).ifPresent(this::end);
        } catch (IllegalArgumentException e) {
            end("550 " + e.getMessage());
        }
        if (transfer != null && current.moved() != before) {
            watchForStall();
        }
    }

    private void watchForStall() {
        client.limit(
                STALL_TIMEOUT_SECONDS * Reactor.SECOND,
                () -> end("426 No data has moved for " + STALL_TIMEOUT_SECONDS + " s"));
    }

    private void end(String reply) {
        data.close();
        if (transfer != null) {
            transfer = null;
            reply(reply);
            setIdleTimeout(IDLE_TIMEOUT_SECONDS);
        }
    }

    private void setIdleTimeout(int seconds) {
        client.limit(seconds * Reactor.SECOND, () -> disconnect("421 Nothing has happened for " + seconds + " s"));
    }

    private void disconnect(String reply) {
        reply(reply);
        client.finish();
    }

    private void reply(String line) {
        client.send((line.replaceAll("\\p{Cntrl}+", " ") + "\r\n").getBytes(ISO_8859_1));
    }

    /** An upload whose client has left is dropped. */
    @Override
    public void closed() {
        transfer = null;
        data.close();
    }
}
