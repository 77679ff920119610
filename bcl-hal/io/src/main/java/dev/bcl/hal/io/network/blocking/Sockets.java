package dev.bcl.hal.io.network.blocking;

import dev.bcl.runtime.outside.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketImpl;
import java.net.SocketTimeoutException;
import java.time.Duration;

/** Makes {@link Socket}s on a device's network, for libraries that want one. TLS can be layered on them. */
public final class Sockets {
    private static final Duration UNLIMITED = Duration.ofDays(36_500);

    private Sockets() {}

    /** A connected socket. It does not know its addresses, and takes no option but its timeout. */
    public static Socket connect(Network network, String host, int port, Duration timeout) throws IOException {
        Socket socket = new Socket(new Connected(BlockingStream.connect(network, host, port, timeout))) {};
        socket.connect(new InetSocketAddress(InetAddress.getByAddress(host, new byte[4]), port));
        return socket;
    }

    private static final class Connected extends SocketImpl {
        private final BlockingStream stream;
        private volatile int timeoutMillis;

        Connected(BlockingStream stream) {
            this.stream = stream;
        }

        @Override
        protected InputStream getInputStream() {
            return new InputStream() {
                @Override
                public int read() throws IOException {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
                }

                @Override
                public int read(byte[] into, int offset, int count) throws IOException {
                    return count == 0 ? 0 : receive(into, offset, count);
                }

                @Override
                public int available() {
                    return stream.available();
                }
            };
        }

        private int receive(byte[] into, int offset, int count) throws IOException {
            Duration timeout = timeoutMillis == 0 ? UNLIMITED : Duration.ofMillis(timeoutMillis);
            int taken = stream.read(into, offset, count, BlockingStream.deadline(timeout));
            if (taken == 0) {
                throw new SocketTimeoutException("no answer within " + timeout.toMillis() + " ms");
            }
            return taken;
        }

        @Override
        protected OutputStream getOutputStream() {
            return new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    write(new byte[] {(byte) value}, 0, 1);
                }

                @Override
                public void write(byte[] from, int offset, int count) throws IOException {
                    stream.write(from, offset, count, BlockingStream.deadline(UNLIMITED));
                }
            };
        }

        @Override
        protected int available() {
            return stream.available();
        }

        @Override
        protected void close() {
            stream.close();
        }

        @Override
        public void setOption(int option, Object value) {
            if (option == SO_TIMEOUT) {
                timeoutMillis = (Integer) value;
            }
        }

        @Override
        public Object getOption(int option) throws SocketException {
            return switch (option) {
                case SO_TIMEOUT -> timeoutMillis;
                case SO_LINGER, SO_KEEPALIVE -> false;
                case TCP_NODELAY -> true;
                default -> throw unsupported();
            };
        }

        @Override
        protected void connect(SocketAddress remote, int timeout) {
            address = ((InetSocketAddress) remote).getAddress();
            port = ((InetSocketAddress) remote).getPort();
        }

        @Override
        protected void create(boolean isStream) {}

        /** A device's connection closes in both directions at once. */
        @Override
        protected void shutdownInput() {}

        @Override
        protected void shutdownOutput() {}

        @Override
        protected void connect(String host, int remotePort) throws IOException {
            throw unsupported();
        }

        @Override
        protected void connect(InetAddress remote, int remotePort) throws IOException {
            throw unsupported();
        }

        @Override
        protected void bind(InetAddress local, int localPort) throws IOException {
            throw unsupported();
        }

        @Override
        protected void listen(int backlog) throws IOException {
            throw unsupported();
        }

        @Override
        protected void accept(SocketImpl accepted) throws IOException {
            throw unsupported();
        }

        @Override
        protected void sendUrgentData(int data) throws IOException {
            throw unsupported();
        }

        private static SocketException unsupported() {
            return new SocketException("a device's connection cannot do that");
        }
    }
}
