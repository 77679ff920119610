package dev.bcl.hal.io.modbus.client;

import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Asks the servers on one connection or bus, one request at a time, and waits for each answer. It connects when it is
 * first used, and again at the next request after a failure. Never call it on a device's own thread.
 */
public final class ModbusClient implements AutoCloseable {
    private static final int BITS_PER_CHARACTER = 11;
    private static final long MIN_SILENCE_NANOS = 1_750_000;

    private interface Opener {
        BlockingStream open() throws IOException;
    }

    private final Framing framing;
    private final Opener opener;
    private final Duration timeout;
    private final long characterNanos;
    private final byte[] received = new byte[4 * Framing.MAX_FRAME_LENGTH];
    private volatile @Nullable BlockingStream stream;
    private volatile boolean closed;
    private int transactionId;
    private long quietSince = System.nanoTime();

    private ModbusClient(Framing framing, Opener opener, Duration timeout, long characterNanos) {
        this.framing = framing;
        this.opener = opener;
        this.timeout = timeout;
        this.characterNanos = characterNanos;
    }

    /** A client of a TCP server. RTU framing reaches a bus behind a plain serial server. */
    public static ModbusClient tcp(Network network, String host, int port, Framing framing, Duration timeout) {
        return new ModbusClient(framing, () -> BlockingStream.connect(network, host, port, timeout), timeout, 0);
    }

    /** The master of a serial bus. The timeout does not count the time that the bytes take on the line. */
    public static ModbusClient rtu(SerialPorts ports, int port, SerialSettings settings, Duration timeout) {
        return new ModbusClient(
                Framing.RTU,
                () -> BlockingStream.open(onChange -> ports.open(port, settings, onChange)),
                timeout,
                TimeUnit.SECONDS.toNanos(BITS_PER_CHARACTER) / settings.baud());
    }

    /**
     * The values that were read; none for a write. The message of a failure is for the user.
     *
     * @throws ExceptionReply if the server answers with an exception
     * @throws SocketTimeoutException if it does not answer
     */
    public synchronized int[] send(ModbusRequest request) throws IOException {
        return ask(request.span().unit(), request.encode(), request::decode);
    }

    /** Sends any PDU, and gives that of the reply, which may be an exception. */
    public synchronized ByteBuffer sendPdu(int unit, ByteBuffer pdu) throws IOException {
        return ask(
                unit,
                pdu,
                reply -> ByteBuffer.allocate(reply.remaining()).put(reply).flip());
    }

    private interface Decoder<T> {
        T decode(ByteBuffer reply) throws IOException;
    }

    private <T> T ask(int unit, ByteBuffer pdu, Decoder<T> decoder) throws IOException {
        BlockingStream line = connect();
        try {
            return decoder.decode(exchange(line, unit, pdu));
        } catch (IOException e) {
            // A connection that has gone silent may be dead for good, while a bus stays the same bus.
            if (!(e instanceof ExceptionReply) && characterNanos == 0) {
                line.close();
            }
            throw e;
        } finally {
            quietSince = System.nanoTime();
        }
    }

    /** Whether the connection or the port is open. */
    public boolean isOpen() {
        BlockingStream line = stream;
        return line != null && line.isOpen();
    }

    private BlockingStream connect() throws IOException {
        BlockingStream line = stream;
        if (!closed && (line == null || !line.isOpen())) {
            if (line != null) {
                line.close();
            }
            line = opener.open();
            stream = line;
        }
        if (closed || line == null) {
            close();
            throw new IOException("it was stopped");
        }
        return line;
    }

    private ByteBuffer exchange(BlockingStream line, int unit, ByteBuffer pdu) throws IOException {
        byte[] frame = framing.request(++transactionId, unit, pdu);
        awaitSilence(line);
        long deadline = BlockingStream.deadline(timeout) + frame.length * characterNanos;
        line.write(frame, 0, frame.length, deadline);
        int length = 0;
        while (length < received.length) {
            int count = line.read(received, length, received.length - length, deadline + length * characterNanos);
            if (count < 0) {
                throw new EOFException("the other side closed the connection");
            }
            if (count == 0) {
                throw new SocketTimeoutException("no answer within " + timeout.toMillis() + " ms");
            }
            length += count;
            Optional<ByteBuffer> reply = framing.reply(transactionId, unit, ByteBuffer.wrap(received, 0, length));
            if (reply.isPresent()) {
                return reply.get();
            }
        }
        throw new IOException("the answer is too long for Modbus");
    }

    /** RTU frames are apart by three and a half characters, and nothing that came before a request answers it. */
    private void awaitSilence(BlockingStream line) throws IOException {
        if (framing == Framing.TCP) {
            return;
        }
        long silence = characterNanos == 0 ? 0 : Math.max(MIN_SILENCE_NANOS, characterNanos * 7 / 2);
        long limit = BlockingStream.deadline(timeout);
        while (line.read(received, 0, received.length, quietSince + silence) > 0) {
            quietSince = System.nanoTime();
            if (quietSince - limit > 0) {
                throw new IOException("the bus is never silent; it may have another master");
            }
        }
    }

    /** From any thread. A request that waits for its answer fails at once. */
    @Override
    public void close() {
        closed = true;
        BlockingStream line = stream;
        if (line != null) {
            line.close();
        }
    }
}
