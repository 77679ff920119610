package dev.bcl.hal.io.modbus.client;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** What surrounds a request and its reply on the wire. It does no I/O, so a client that must not wait can use it. */
public enum Framing {
    TCP {
        private static final int HEADER = 7;

        @Override
        public byte[] request(int transactionId, int unit, ByteBuffer pdu) {
            ByteBuffer frame = ByteBuffer.allocate(HEADER + pdu.remaining());
            MbapHeader.Serializer.encode(new MbapHeader(transactionId, 0, 1 + pdu.remaining(), unit), frame);
            return frame.put(pdu).array();
        }

        @Override
        public Optional<ByteBuffer> reply(int transactionId, int unit, ByteBuffer received) throws IOException {
            while (received.remaining() >= HEADER) {
                MbapHeader header = MbapHeader.Serializer.decode(received);
                int length = header.length() - 1;
                if (header.protocolId() != 0 || length < 2 || length > MAX_FRAME_LENGTH - HEADER) {
                    throw new IOException("the answer is not Modbus/TCP");
                }
                if (received.remaining() < length) {
                    break;
                }
                if (header.transactionId() == (transactionId & 0xFFFF)) {
                    return Optional.of(received.slice(received.position(), length));
                }
                // A late reply to a request that was given up.
                received.position(received.position() + length);
            }
            return Optional.empty();
        }
    },
    RTU {
        @Override
        public byte[] request(int transactionId, int unit, ByteBuffer pdu) {
            short check = check(unit, pdu);
            ByteBuffer frame = ByteBuffer.allocate(pdu.remaining() + 3).order(ByteOrder.LITTLE_ENDIAN);
            return frame.put((byte) unit).put(pdu).putShort(check).array();
        }

        @Override
        public Optional<ByteBuffer> reply(int transactionId, int unit, ByteBuffer received) throws IOException {
            byte[] bytes = new byte[Math.min(received.remaining(), 256)];
            received.get(bytes);
            ModbusRtuResponseFrameParser.ParserState state = new ModbusRtuResponseFrameParser().parse(bytes);
            if (state instanceof ModbusRtuResponseFrameParser.Accumulating) {
                return Optional.empty();
            }
            if (!(state instanceof ModbusRtuResponseFrameParser.Accumulated whole)
                    || whole.frame().crc().order(ByteOrder.LITTLE_ENDIAN).getShort(0)
                            != check(whole.frame().unitId(), whole.frame().pdu())) {
                throw new IOException("the answer is garbled; check the baud rate, the parity and the wiring");
            }
            if (whole.frame().unitId() != unit) {
                throw new IOException("unit " + whole.frame().unitId() + " answered instead");
            }
            return Optional.of(whole.frame().pdu());
        }
    };

    /** In bytes. */
    static final int MAX_FRAME_LENGTH = 260;

    /** The frame of a request. Over TCP, the transaction id tells its reply from that of an earlier request. */
    public abstract byte[] request(int transactionId, int unit, ByteBuffer pdu);

    /** The PDU of the reply, given all that came since the request; empty while more is to come. */
    public abstract Optional<ByteBuffer> reply(int transactionId, int unit, ByteBuffer received) throws IOException;

    private static short check(int unit, ByteBuffer pdu) {
        Crc16 crc = new Crc16();
        crc.update(unit);
        crc.update(pdu.duplicate());
        return (short) crc.getValue();
    }
}
