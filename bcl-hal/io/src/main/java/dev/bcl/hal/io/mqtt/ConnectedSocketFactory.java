package dev.bcl.hal.io.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import javax.net.SocketFactory;

/** Gives Paho a connection that is open already, in place of the one that it would make on the host's network. */
final class ConnectedSocketFactory extends SocketFactory {
    /** Paho wants an address, though it never calls it. A number needs no look-up. */
    static final String ADDRESS = "tcp://127.0.0.1";

    private final Socket connected;

    ConnectedSocketFactory(Socket connected) {
        this.connected = connected;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public Socket createSocket() {
        return new Socket() {
            @Override
            public void connect(SocketAddress ignored, int timeout) {}

            @Override
            public void setSoTimeout(int millis) throws SocketException {
                connected.setSoTimeout(millis);
            }

            @Override
            public InputStream getInputStream() throws IOException {
                return connected.getInputStream();
            }

            @Override
            public OutputStream getOutputStream() throws IOException {
                return connected.getOutputStream();
            }

            @Override
            public void close() throws IOException {
                connected.close();
            }
        };
    }

    @Override
    public Socket createSocket(String host, int port) {
        return createSocket();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) {
        return createSocket();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
        return createSocket();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
        return createSocket();
    }
}
