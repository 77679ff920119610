package dev.bcl.hal.barix.tftp;

import dev.bcl.hal.io.services.Reactor;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.UdpServer;
import dev.bcl.runtime.outside.Datagram;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.state.StateException;
import java.io.ByteArrayOutputStream;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.net.tftp.TFTP;
import org.apache.commons.net.tftp.TFTPAckPacket;
import org.apache.commons.net.tftp.TFTPDataPacket;
import org.apache.commons.net.tftp.TFTPErrorPacket;
import org.apache.commons.net.tftp.TFTPPacket;
import org.apache.commons.net.tftp.TFTPPacketException;
import org.apache.commons.net.tftp.TFTPWriteRequestPacket;

/**
 * Takes binary uploads. It answers from its own port, and relies on clients to repeat what is lost. The last block is
 * acknowledged only when the file is stored.
 */
public final class TftpServer {
    private static final int MAX_TRANSFERS = 8;
    private static final int IDLE_TIMEOUT_SECONDS = 30;

    /** Where uploads go. Both methods throw an {@link IllegalArgumentException} to refuse, and the client is told why. */
    public interface Store {
        /** Called before the first block. Returns the maximum size of the file in bytes. */
        int admit(String name);

        void store(String name, byte[] content);
    }

    private static final class Transfer {
        final String name;
        final int limit;
        final ByteArrayOutputStream content = new ByteArrayOutputStream();
        int block;
        boolean stored;
        long lastHeard;

        Transfer(String name, int limit) {
            this.name = name;
            this.limit = limit;
        }
    }

    private final Reactor reactor;
    private final Store store;

    /** In access order, so the least recently active transfer is first. */
    private final Map<Endpoint, Transfer> transfers = new LinkedHashMap<>(MAX_TRANSFERS, 1, true);

    /** Commons Net's packets need an address. It is never used, since {@link UdpServer} does the sending. */
    private final InetAddress unusedAddress = InetAddress.getLoopbackAddress();

    private TftpServer(Reactor reactor, Store store) {
        this.reactor = reactor;
        this.store = store;
    }

    public static void start(ServerContext context, Store store) {
        UdpServer.start(context, new TftpServer(context.reactor(), store)::answer);
    }

    private Optional<byte[]> answer(Datagram datagram) {
        transfers
                .values()
                .removeIf(transfer -> reactor.now() - transfer.lastHeard > IDLE_TIMEOUT_SECONDS * Reactor.SECOND);
        TFTPPacket packet;
        try {
            packet = TFTPPacket.newTFTPPacket(
                    new DatagramPacket(datagram.data(), datagram.data().length, unusedAddress, 0));
        } catch (TFTPPacketException | RuntimeException e) {
            // The library reports some malformed packets with unchecked exceptions.
            return Optional.empty();
        }
        Endpoint client = datagram.sender();
        try {
            return switch (packet.getType()) {
                case TFTPPacket.WRITE_REQUEST -> begin(client, (TFTPWriteRequestPacket) packet);
                case TFTPPacket.DATA -> take(client, (TFTPDataPacket) packet);
                case TFTPPacket.READ_REQUEST ->
                    error(TFTPErrorPacket.ACCESS_VIOLATION, "this server only takes uploads");
                default -> Optional.empty();
            };
        } catch (IllegalArgumentException | StateException e) {
            transfers.remove(client);
            reactor.report("an upload is refused: " + e.getMessage());
            return error(TFTPErrorPacket.UNDEFINED, String.valueOf(e.getMessage()));
        }
    }

    private Optional<byte[]> begin(Endpoint client, TFTPWriteRequestPacket request) {
        Transfer transfer = new Transfer(request.getFilename(), store.admit(request.getFilename()));
        if (request.getMode() != TFTP.BINARY_MODE) {
            throw new IllegalArgumentException(
                    "text mode would damage the file; use binary mode (tftp -i, or -m binary)");
        }
        transfers.put(client, transfer);
        if (transfers.size() > MAX_TRANSFERS) {
            transfers.remove(transfers.keySet().iterator().next());
        }
        return acknowledge(transfer);
    }

    private Optional<byte[]> take(Endpoint client, TFTPDataPacket data) {
        Transfer transfer = transfers.get(client);
        if (transfer == null) {
            return error(
                    TFTPErrorPacket.UNKNOWN_TID,
                    "no upload is under way; one ends after " + IDLE_TIMEOUT_SECONDS + " s of silence");
        }
        if (data.getBlockNumber() != transfer.block + 1 || transfer.stored) {
            return data.getBlockNumber() == transfer.block ? acknowledge(transfer) : Optional.empty();
        }
        if (transfer.content.size() + data.getDataLength() > transfer.limit) {
            throw new IllegalArgumentException("the file is larger than the limit of " + transfer.limit + " bytes");
        }
        transfer.content.write(data.getData(), data.getDataOffset(), data.getDataLength());
        transfer.block++;
        if (data.getDataLength() < TFTPPacket.SEGMENT_SIZE) {
            store.store(transfer.name, transfer.content.toByteArray());
            transfer.stored = true;
        }
        return acknowledge(transfer);
    }

    private Optional<byte[]> acknowledge(Transfer transfer) {
        transfer.lastHeard = reactor.now();
        return bytes(new TFTPAckPacket(unusedAddress, 0, transfer.block));
    }

    private Optional<byte[]> error(int code, String message) {
        String line = message.lines().findFirst().orElse("").replaceAll("[^ -~]", "?");
        return bytes(new TFTPErrorPacket(unusedAddress, 0, code, line.substring(0, Math.min(line.length(), 400))));
    }

    private static Optional<byte[]> bytes(TFTPPacket packet) {
        DatagramPacket datagram = packet.newDatagram();
        return Optional.of(Arrays.copyOf(datagram.getData(), datagram.getLength()));
    }
}
