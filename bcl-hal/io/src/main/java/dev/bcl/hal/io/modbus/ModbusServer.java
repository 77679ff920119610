package dev.bcl.hal.io.modbus;

import com.digitalpetri.modbus.MbapHeader;
import dev.bcl.hal.io.services.Client;
import dev.bcl.hal.io.services.Reactor;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.Session;
import dev.bcl.hal.io.services.TcpServer;
import java.nio.ByteBuffer;

/** One connection to a Modbus/TCP server. A client that breaks the framing, or stops within a frame, is dropped. */
public final class ModbusServer implements Session {
    private static final int HEADER = 7;
    private static final int MAX_PDU_BYTES = 253;
    private static final long TIME_FOR_A_FRAME = 10 * Reactor.SECOND;

    private final Client client;
    private final FunctionCodes functions;

    private ModbusServer(Client client, ModbusMap map) {
        this.client = client;
        functions = new FunctionCodes(map);
    }

    public static void start(ServerContext context, ModbusMap map) {
        TcpServer.start(context, client -> new ModbusServer(client, map));
    }

    @Override
    public void receive(ByteBuffer input) {
        MbapHeader header = input.remaining() < HEADER ? null : MbapHeader.Serializer.decode(input.duplicate());
        // The length counts the unit, which is the header's last byte.
        int length = header == null ? 1 : header.length() - 1;
        if (header != null && (header.protocolId() != 0 || length < 1 || length > MAX_PDU_BYTES)) {
            client.finish();
        } else if (header == null || input.remaining() < HEADER + length) {
            client.limitOnce(TIME_FOR_A_FRAME, client::drop);
        } else {
            client.liftLimit();
            ByteBuffer request = input.slice(input.position() + HEADER, length);
            input.position(input.position() + HEADER + length);
            ByteBuffer answer = functions
                    .answer(header.unitId() & 0xFF, request, ByteBuffer.allocate(MAX_PDU_BYTES))
                    .flip();
            ByteBuffer frame = ByteBuffer.allocate(HEADER + answer.remaining());
            MbapHeader.Serializer.encode(
                    new MbapHeader(header.transactionId(), 0, answer.remaining() + 1, header.unitId()), frame);
            client.send(frame.put(answer).array());
        }
    }
}
