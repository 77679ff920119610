package dev.bcl.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;

/** A server on loopback that does the least that its protocol allows, so that the client is what is measured. */
final class Responder implements AutoCloseable {
    private interface Protocol {
        void answer(DataInputStream in, DataOutputStream out, Responder self) throws IOException;
    }

    /** A permit for each MQTT message that has come. */
    final Semaphore published = new Semaphore(0);

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final int[] reads = new int[1 << 16];

    private Responder(Protocol protocol) throws IOException {
        spawn(() -> {
            try {
                while (true) {
                    Socket client = server.accept();
                    spawn(() -> serve(client, protocol));
                }
            } catch (IOException e) {
                // The measurement is over.
            }
        });
    }

    /** Acknowledges connections and messages of quality 1, and passes nothing on. */
    static Responder mqtt() throws IOException {
        return new Responder((in, out, self) -> {
            int kind = in.readUnsignedByte();
            // Every packet here is shorter than 128 bytes, so its length is one byte.
            ByteBuffer packet = ByteBuffer.wrap(in.readNBytes(in.readUnsignedByte()));
            if (kind == 0x10) {
                out.writeInt(0x2002_0000);
            } else if (kind == 0x32) {
                out.writeShort(0x4002);
                out.writeShort(packet.getShort(2 + packet.getShort(0)));
            }
            if (kind >> 4 == 3) {
                self.published.release();
            }
        });
    }

    /** Answers each read of registers with values that differ from the last. */
    static Responder modbus() throws IOException {
        return new Responder((in, out, self) -> {
            out.writeInt(in.readInt());
            in.readShort();
            short unitAndFunction = in.readShort();
            int value = ++self.reads[in.readUnsignedShort()];
            int count = in.readUnsignedShort();
            out.writeShort(3 + 2 * count);
            out.writeShort(unitAndFunction);
            out.writeByte(2 * count);
            for (int i = 0; i < count; i++) {
                out.writeShort(value);
            }
        });
    }

    private void serve(Socket client, Protocol protocol) {
        try (client) {
            client.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(client.getOutputStream()));
            while (true) {
                protocol.answer(in, out, this);
                out.flush();
            }
        } catch (IOException e) {
            // The client has left.
        }
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
