package dev.bcl.servers;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A TCP proxy from one loopback port to another, which a test can pull like a network cable. */
public final class Cable implements AutoCloseable {
    private final ServerSocket entrance;
    private final int exit;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean pulled;
    private volatile boolean swallows;

    public Cable(int exit) throws IOException {
        this(new ServerSocket(0, 50, InetAddress.getLoopbackAddress()), exit);
    }

    /** If {@code entrance} is a TLS socket, the proxy terminates TLS for the plain server on the port {@code exit}. */
    public Cable(ServerSocket entrance, int exit) {
        this.entrance = entrance;
        this.exit = exit;
        spawn(this::accept);
    }

    public int port() {
        return entrance.getLocalPort();
    }

    /** Loses all data from now on, which neither end notices. */
    public void swallow() {
        swallows = true;
    }

    /** Ends the connections, and each new one at once. */
    public synchronized void pull() throws IOException {
        pulled = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    public void plugIn() {
        swallows = false;
        pulled = false;
    }

    private void accept() {
        try {
            while (true) {
                join(entrance.accept());
            }
        } catch (IOException e) {
            // It is closed.
        }
    }

    private synchronized void join(Socket client) throws IOException {
        if (pulled) {
            client.close();
            return;
        }
        Socket server = new Socket(InetAddress.getLoopbackAddress(), exit);
        client.setTcpNoDelay(true);
        server.setTcpNoDelay(true);
        sockets.addAll(List.of(client, server));
        spawn(() -> copy(client, server));
        spawn(() -> copy(server, client));
    }

    private void copy(Socket from, Socket to) {
        try (from;
                to) {
            InputStream in = from.getInputStream();
            byte[] chunk = new byte[4096];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                if (!swallows) {
                    to.getOutputStream().write(chunk, 0, count);
                }
            }
        } catch (IOException e) {
            // Both ends are closed now.
        }
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work, "cable");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        pull();
    }
}
