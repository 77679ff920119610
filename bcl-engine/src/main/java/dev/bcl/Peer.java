package dev.bcl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.engine.peers.SerialPeer;
import dev.bcl.engine.peers.TcpPeer;
import dev.bcl.engine.peers.UdpPeer;

/**
 * A scripted partner of a simulated device: the far end of a serial line, or a host on the simulated network. Give it
 * to one {@link Device.Builder#peer}. Text is Latin-1, a byte for each character. It is thread-safe.
 */
public final class Peer {
    final ScriptedPeer scripted;

    private Peer(ScriptedPeer scripted) {
        this.scripted = scripted;
    }

    /** What is wired to a serial port, counted from 1. */
    public static Peer serial(int port) {
        return new Peer(new SerialPeer(port));
    }

    /** A server that the device can connect to, by a host name or dotted address. */
    public static Peer tcpServer(String host, int port) {
        return new Peer(TcpPeer.server(host, port));
    }

    /** A client of a port on which the device listens. It connects when told to, or when it first sends. */
    public static Peer tcpClient(int devicePort) {
        return new Peer(TcpPeer.client(devicePort));
    }

    /** A UDP port of a host, which sends to a port of the device, or for 0 to where the last packet came from. */
    public static Peer udp(String host, int port, int devicePort) {
        return new Peer(new UdpPeer(host, port, devicePort));
    }

    /** Answers each arrival of a request at once. */
    public Peer reply(byte[] request, byte[] answer) {
        scripted.reply(request, answer);
        return this;
    }

    public Peer reply(String request, String answer) {
        return reply(request.getBytes(ISO_8859_1), answer.getBytes(ISO_8859_1));
    }

    /** Throws an {@link IllegalStateException} if there is no connection, or no room in it. */
    public void send(byte[] data) {
        scripted.send(data);
    }

    public void send(String text) {
        send(text.getBytes(ISO_8859_1));
    }

    /** What has arrived since the last call; at least the latest mebibyte of it. */
    public byte[] take() {
        return scripted.take();
    }

    public String takeText() {
        return new String(take(), ISO_8859_1);
    }

    /** Whether the device has the connection or the serial port open. */
    public boolean isConnected() {
        return scripted.isConnected();
    }

    /** For a TCP client. Throws an {@link IllegalStateException} if the device does not listen. */
    public void connect() {
        scripted.connect();
    }

    /** For a TCP client or server. A server then takes the next connection. */
    public void disconnect() {
        scripted.disconnect();
    }
}
