package dev.bcl.hal.modbus;

import com.digitalpetri.modbus.MbapHeader;
import dev.bcl.hal.services.Client;
import dev.bcl.hal.services.Reactor;
import dev.bcl.hal.services.Session;
import dev.bcl.hal.services.TcpServer;
import dev.bcl.hal.services.Venue;
import java.nio.ByteBuffer;

/** One connection to a Modbus/TCP server. A client that breaks the framing, or stops within a frame, is dropped. */
public final class ModbusServer implements Session {
    private static final int HEADER = 7;
    private static final int LARGEST_PDU = 253;
    private static final long TIME_FOR_A_FRAME = 10 * Reactor.SECOND;

    private final Client client;
    private final Functions functions;

    private ModbusServer(Client client, ModbusMap map) {
        this.client = client;
        functions = new Functions(map);
    }

    public static void start(Venue venue, ModbusMap map) {
        TcpServer.start(venue, client -> new ModbusServer(client, map));
    }

    @Override
    public void receive(ByteBuffer input) {
        MbapHeader header = input.remaining() < HEADER ? null : MbapHeader.Serializer.decode(input.duplicate());
        // The length counts the unit, which is the header's last byte.
        int length = header == null ? 1 : header.length() - 1;
        if (header != null && (header.protocolId() != 0 || length < 1 || length > LARGEST_PDU)) {
            client.finish();
        } else if (header == null || input.remaining() < HEADER + length) {
            client.limitOnce(TIME_FOR_A_FRAME, client::drop);
        } else {
            client.liftLimit();
            ByteBuffer request = input.slice(input.position() + HEADER, length);
            input.position(input.position() + HEADER + length);
            ByteBuffer answer = functions
                    .answer(header.unitId() & 0xFF, request, ByteBuffer.allocate(LARGEST_PDU))
                    .flip();
            ByteBuffer frame = ByteBuffer.allocate(HEADER + answer.remaining());
            MbapHeader.Serializer.encode(
                    new MbapHeader(header.transactionId(), 0, answer.remaining() + 1, header.unitId()), frame);
            client.send(frame.put(answer).array());
        }
    }
}
