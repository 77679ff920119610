package dev.bcl.hal.io.modbus.client;

import com.digitalpetri.modbus.ModbusPduSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.ModbusPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One read or write. A value is a bit, or a register from 0 to 65535. */
public final class ModbusRequest {
    private static final int REFUSED = 0x80;
    private static final int MAX_COILS = 1968;
    private static final int MAX_REGISTERS = 123;

    private final Span span;
    private final ModbusPdu pdu;
    private final boolean reads;

    private ModbusRequest(Span span, ModbusPdu pdu, boolean reads) {
        this.span = span;
        this.pdu = pdu;
        this.reads = reads;
    }

    public static ModbusRequest read(Span span) {
        ModbusPdu pdu = switch (span.table()) {
            case COIL -> new ReadCoilsRequest(span.address(), span.count());
            case DISCRETE_INPUT -> new ReadDiscreteInputsRequest(span.address(), span.count());
            case HOLDING_REGISTER -> new ReadHoldingRegistersRequest(span.address(), span.count());
            case INPUT_REGISTER -> new ReadInputRegistersRequest(span.address(), span.count());
        };
        return new ModbusRequest(span, pdu, true);
    }

    /** With function 5 or 6 for one value, and 15 or 16 for more. */
    public static ModbusRequest write(Span span, int... values) {
        if (span.count() > 1) {
            return writeMultiple(span, values);
        }
        checkWrite(span, values);
        ModbusPdu pdu = span.table().holdsBits()
                ? new WriteSingleCoilRequest(span.address(), values[0] == 0 ? 0 : 0xFF00)
                : new WriteSingleRegisterRequest(span.address(), values[0]);
        return new ModbusRequest(span, pdu, false);
    }

    /** With function 15 or 16, which are all that some servers have. */
    public static ModbusRequest writeMultiple(Span span, int... values) {
        checkWrite(span, values);
        boolean bits = span.table().holdsBits();
        ByteBuffer packed = ByteBuffer.allocate(size(span));
        for (int i = 0; i < values.length; i++) {
            if (!bits) {
                packed.putShort((short) values[i]);
            } else if (values[i] != 0) {
                packed.put(i / 8, (byte) (packed.get(i / 8) | 1 << (i % 8)));
            }
        }
        ModbusPdu pdu = bits
                ? new WriteMultipleCoilsRequest(span.address(), span.count(), packed.array())
                : new WriteMultipleRegistersRequest(span.address(), span.count(), packed.array());
        return new ModbusRequest(span, pdu, false);
    }

    private static void checkWrite(Span span, int[] values) {
        if (!span.table().isWritable()
                || values.length != span.count()
                || values.length > (span.table().holdsBits() ? MAX_COILS : MAX_REGISTERS)) {
            throw new IllegalArgumentException("cannot write " + values.length + " values to " + span);
        }
    }

    private static int size(Span span) {
        return span.table().holdsBits() ? (span.count() + 7) / 8 : 2 * span.count();
    }

    public Span span() {
        return span;
    }

    /** The PDU. */
    public ByteBuffer encode() {
        ByteBuffer buffer = ByteBuffer.allocate(Framing.MAX_FRAME_LENGTH);
        try {
            ModbusPduSerializer.DefaultRequestSerializer.INSTANCE.encode(pdu, buffer);
        } catch (ModbusException e) {
            throw new IllegalStateException(e);
        }
        return buffer.flip();
    }

    /**
     * The values in the PDU of a reply; none for a write.
     *
     * @throws ExceptionReply for an exception reply
     */
    public int[] decode(ByteBuffer reply) throws IOException {
        int function = reply.get(0) & 0xFF;
        if (function == (pdu.getFunctionCode() | REFUSED)) {
            throw new ExceptionReply(reply.get(1) & 0xFF);
        }
        boolean fits = reads
                ? function == pdu.getFunctionCode() && reply.remaining() == 2 + size(span)
                : reply.equals(encode().limit(5));
        if (!fits) {
            throw new IOException("the answer does not fit the request");
        }
        int[] values = new int[reads ? span.count() : 0];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    span.table().holdsBits() ? reply.get(2 + i / 8) >> (i % 8) & 1 : reply.getShort(2 + 2 * i) & 0xFFFF;
        }
        return values;
    }
}
