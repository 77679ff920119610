package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.outside.FtpService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.network.blocking.Sockets;
import dev.bcl.runtime.outside.Connection;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPReply;
import org.jspecify.annotations.Nullable;

/** One transfer. Commons Net speaks on the control connection, and both connections are on the device's network. */
final class FtpCall extends FTP implements AutoCloseable {
    private static final Pattern PASSIVE_PORT = Pattern.compile("(?:\\d{1,3},){4}(\\d{1,3}),(\\d{1,3})");
    private static final Pattern EXTENDED_PORT = Pattern.compile("\\|\\|\\|(\\d{1,5})\\|");

    private final Network network;
    private final FtpService.Place place;
    private final Duration timeout;
    private final Semaphore incoming = new Semaphore(0);
    private volatile Runnable onData = () -> {};
    private Ipv4 address = Ipv4.ANY;
    private @Nullable Listener dataListener;

    FtpCall(Network network, FtpService.Place place, Duration timeout) {
        this.network = network;
        this.place = place;
        this.timeout = timeout;
    }

    void store(byte[] content) throws IOException {
        try (BlockingStream data = begin("STOR")) {
            for (int done = 0; done < content.length; done += 1 << 16) {
                data.write(content, done, Math.min(1 << 16, content.length - done), BlockingStream.deadline(timeout));
            }
        }
        expect(FTPReply.isPositiveCompletion(getReply()));
    }

    byte[] retrieve(int max) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 16];
        try (BlockingStream data = begin("RETR")) {
            int count;
            while ((count = data.read(chunk, 0, chunk.length, BlockingStream.deadline(timeout))) > 0) {
                content.write(chunk, 0, count);
                if (content.size() > max) {
                    throw new ServerRefusal(Outcomes.FAILED, "the file is longer than " + max + " bytes");
                }
            }
            if (count == 0) {
                throw noData();
            }
        }
        expect(FTPReply.isPositiveCompletion(getReply()));
        return content.toByteArray();
    }

    private BlockingStream begin(String command) throws IOException {
        logIn();
        Listener listening = place.passive() ? null : offerPort();
        if (listening != null) {
            int reply = sendCommand(command, place.path());
            if (reply != FTPReply.CANNOT_OPEN_DATA_CONNECTION) {
                expect(FTPReply.isPositivePreliminary(reply));
                return awaitServer(listening);
            }
        }
        Endpoint port = new Endpoint(address, passivePort());
        BlockingStream data = BlockingStream.connect(onChange -> network.connectExactly(port, onChange), timeout);
        try {
            expect(FTPReply.isPositivePreliminary(sendCommand(command, place.path())));
            return data;
        } catch (IOException e) {
            data.close();
            throw e;
        }
    }

    private void logIn() throws IOException {
        RemoteServer server = place.server();
        address = BlockingStream.resolve(network, server.host(), timeout);
        setDefaultTimeout((int) timeout.toMillis());
        setConnectTimeout((int) timeout.toMillis());
        _socket_ = Sockets.connect(network, address.toString(), server.port(), timeout);
        _connectAction_();
        expect(FTPReply.isPositiveCompletion(getReplyCode()));
        int reply = user(server.user().isEmpty() ? "anonymous" : server.user());
        if (!FTPReply.isPositiveCompletion(FTPReply.isPositiveIntermediate(reply) ? pass(server.password()) : reply)) {
            throw new ServerRefusal(Outcomes.NOT_AUTHORIZED, "the server refuses the user name or password");
        }
        expect(FTPReply.isPositiveCompletion(type(BINARY_FILE_TYPE)));
    }

    /**
     * Listens for the data connection of active mode. Null if the server could not connect to it, as when the device
     * listens only on loopback.
     */
    private @Nullable Listener offerPort() throws IOException {
        Ipv4 own = network.identity().address();
        if (own.isLoopback() != network.actual(address).isLoopback()) {
            return null;
        }
        int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
        try {
            dataListener = network.listen(port, () -> {
                incoming.release();
                onData.run();
            });
        } catch (OutsideException e) {
            return null;
        }
        String where = own.toString().replace('.', ',') + "," + (port >> 8) + "," + (port & 0xFF);
        return FTPReply.isPositiveCompletion(sendCommand("PORT", where)) ? dataListener : null;
    }

    private BlockingStream awaitServer(Listener listening) throws IOException {
        try {
            while (true) {
                Connection caller = listening.accept().orElse(null);
                if (caller != null && caller.remote().address().equals(network.actual(address))) {
                    return BlockingStream.open(onChange -> {
                        onData = onChange;
                        return caller;
                    });
                } else if (caller != null) {
                    caller.close();
                } else if (!incoming.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new SocketTimeoutException("the server does not call back; ask for passive mode with ,1");
                }
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException("it was stopped");
        }
    }

    /** Only the port is taken from the answer: its address may be a private one, or another host's. */
    private int passivePort() throws IOException {
        boolean plain = pasv() == FTPReply.ENTERING_PASSIVE_MODE;
        expect(plain || epsv() == FTPReply.ENTERING_EPSV_MODE);
        Matcher port = (plain ? PASSIVE_PORT : EXTENDED_PORT).matcher(getReplyString());
        expect(port.find());
        int number = plain
                ? Integer.parseInt(port.group(1)) << 8 | Integer.parseInt(port.group(2))
                : Integer.parseInt(port.group(1));
        expect(number > 0 && number <= 0xFFFF);
        return number;
    }

    private void expect(boolean agreed) throws ServerRefusal {
        if (!agreed) {
            throw new ServerRefusal(
                    Outcomes.FAILED, "the server answers " + getReplyString().strip());
        }
    }

    private SocketTimeoutException noData() {
        return new SocketTimeoutException("no data within " + timeout.toMillis() + " ms");
    }

    /** Sends QUIT, and does not wait for the answer. */
    @Override
    public void close() {
        if (dataListener != null) {
            dataListener.close();
        }
        try (Socket control = _socket_) {
            if (control != null) {
                control.getOutputStream().write("QUIT\r\n".getBytes(ISO_8859_1));
            }
        } catch (IOException e) {
            // The server has closed the connection first.
        }
    }
}
