package dev.bcl.hal.io.network.blocking;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A connection or serial line whose reads and writes wait. One thread may read while another writes. */
public final class BlockingStream implements AutoCloseable {
    /** Counts the stream's callbacks, so that no lock is held while the stream is called. */
    private static final class Signal implements Runnable {
        private long count;

        @Override
        public synchronized void run() {
            count++;
            notifyAll();
        }

        synchronized long count() {
            return count;
        }

        synchronized void awaitAfter(long seen, long deadline) throws InterruptedException {
            while (count == seen && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        }
    }

    private final Signal signal;
    private final ByteStream stream;

    private BlockingStream(Signal signal, ByteStream stream) {
        this.signal = signal;
        this.stream = stream;
    }

    /** Opens a stream, which is given the callback for its changes. */
    public static BlockingStream open(Function<Runnable, ByteStream> opener) throws IOException {
        Signal signal = new Signal();
        try {
            return new BlockingStream(signal, opener.apply(signal));
        } catch (OutsideException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Looks a host up and calls it. The message of a failure is for the user. */
    public static BlockingStream connect(Network network, String host, int port, Duration timeout) throws IOException {
        Endpoint remote = new Endpoint(resolve(network, host, timeout), port);
        return connect(onChange -> network.connect(remote, onChange), timeout);
    }

    /** Opens a connection, and waits until it stands. */
    public static BlockingStream connect(Function<Runnable, ByteStream> opener, Duration timeout) throws IOException {
        long deadline = deadline(timeout);
        BlockingStream opened = open(opener);
        try {
            if (!opened.await(() -> opened.stream.state() != ByteStream.State.CONNECTING, deadline)) {
                throw new SocketTimeoutException("no answer within " + timeout.toMillis() + " ms");
            }
            if (!opened.isOpen() && opened.available() == 0) {
                throw new ConnectException("the connection was refused, or the host is out of reach");
            }
            return opened;
        } catch (IOException e) {
            opened.close();
            throw e;
        }
    }

    /** Looks a host up. */
    public static Ipv4 resolve(Network network, String host, Duration timeout) throws IOException {
        try {
            return network.resolve(host)
                    .get(timeout.toNanos(), TimeUnit.NANOSECONDS)
                    .orElseThrow(() -> new UnknownHostException("the host " + host + " is unknown"));
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException("the look-up of " + host + " got no answer", e);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** The value of {@link System#nanoTime} when a time that starts now is up. */
    public static long deadline(Duration timeout) {
        return System.nanoTime() + timeout.toNanos();
    }

    public boolean isOpen() {
        return stream.state() == ByteStream.State.OPEN;
    }

    public int available() {
        return stream.available();
    }

    /** Takes at least one byte and says how many; 0 if none came by the deadline, and -1 at the end of the stream. */
    public int read(byte[] into, int offset, int count, long deadline) throws IOException {
        if (!await(() -> available() > 0 || !isOpen(), deadline)) {
            return 0;
        }
        int taken = stream.read(into, offset, count);
        return taken > 0 ? taken : -1;
    }

    /** Hands all the bytes on. */
    public void write(byte[] from, int offset, int count, long deadline) throws IOException {
        int done = 0;
        while (done < count) {
            long seen = signal.count();
            int accepted = stream.write(from, offset + done, count - done);
            done += accepted;
            if (accepted == 0 && !isOpen()) {
                throw new EOFException("the other side closed the connection");
            }
            if (accepted == 0 && !await(() -> signal.count() != seen, deadline)) {
                throw new SocketTimeoutException("the other side takes no more data");
            }
        }
    }

    private boolean await(BooleanSupplier condition, long deadline) throws InterruptedIOException {
        try {
            while (true) {
                long seen = signal.count();
                if (condition.getAsBoolean()) {
                    return true;
                }
                if (deadline - System.nanoTime() <= 0) {
                    return false;
                }
                signal.awaitAfter(seen, deadline);
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("it was stopped");
    }

    /** From any thread; whoever waits sees the end of the stream. */
    @Override
    public void close() {
        stream.close();
        signal.run();
    }
}
