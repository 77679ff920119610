package dev.bcl.hal.flexy.host;

import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.UdpPort;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.DatagramPacket;
import java.net.SocketTimeoutException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.net.ntp.NtpV3Impl;
import org.apache.commons.net.ntp.NtpV3Packet;
import org.apache.commons.net.ntp.TimeStamp;

/** Asks a time server for the time. */
record NtpCall(Network network, String host, int port) {
    private static final int ATTEMPTS = 4;
    private static final int PACKET = 48;
    private static final int UNSYNCHRONIZED = 3;

    /** The server's time at a value of {@link System#nanoTime}. */
    record Reading(Instant time, long nanos) {
        Instant now() {
            return time.plusNanos(System.nanoTime() - nanos);
        }
    }

    Reading ask(Duration timeout) throws IOException {
        Endpoint server = new Endpoint(BlockingStream.resolve(network, host, timeout), port);
        Semaphore arrivals = new Semaphore(0);
        try (UdpPort udp = network.bind(0, arrivals::release)) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                // The server repeats this stamp, so a random one tells its answer from a forged or late one.
                TimeStamp stamp = new TimeStamp(new SecureRandom().nextLong());
                NtpV3Packet question = new NtpV3Impl();
                question.setMode(NtpV3Packet.MODE_CLIENT);
                question.setVersion(NtpV3Packet.VERSION_3);
                question.setTransmitTime(stamp);
                long asked = System.nanoTime();
                udp.send(server, question.getDatagramPacket().getData(), 0, PACKET);
                long deadline = BlockingStream.deadline(timeout.dividedBy(ATTEMPTS));
                while (arrivals.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    for (Optional<Datagram> next = udp.receive(); next.isPresent(); next = udp.receive()) {
                        NtpV3Packet answer = new NtpV3Impl();
                        answer.setDatagramPacket(
                                new DatagramPacket(Arrays.copyOf(next.get().data(), PACKET), PACKET));
                        if (answer.getMode() == NtpV3Packet.MODE_SERVER
                                && answer.getOriginateTimeStamp().equals(stamp)) {
                            return read(answer, asked);
                        }
                    }
                }
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException("it was stopped");
        }
        throw new SocketTimeoutException("no answer within " + timeout.toMillis() + " ms");
    }

    private static Reading read(NtpV3Packet answer, long asked) throws ServerRefusal {
        if (answer.getStratum() < 1 || answer.getStratum() > 15 || answer.getLeapIndicator() == UNSYNCHRONIZED) {
            throw new ServerRefusal(Outcomes.FAILED, "the server does not know the time, or refuses to tell it");
        }
        return new Reading(
                Instant.ofEpochMilli(answer.getTransmitTimeStamp().getTime()), asked + (System.nanoTime() - asked) / 2);
    }
}
