package dev.bcl.hal.io.modbus;

import com.digitalpetri.modbus.ModbusPduSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.ModbusPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsResponse;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsResponse;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilResponse;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterResponse;
import dev.bcl.hal.io.modbus.ModbusMap.Table;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Set;

/** The functions 1 to 6, 15 and 16, with the limits that the protocol sets for each. */
final class FunctionCodes {
    private static final Set<Integer> KNOWN = Set.of(1, 2, 3, 4, 5, 6, 15, 16);
    private static final int COIL_ON = 0xFF00;

    private final ModbusMap map;

    FunctionCodes(ModbusMap map) {
        this.map = map;
    }

    /** Puts the answer to a request into a buffer. */
    ByteBuffer answer(int unit, ByteBuffer request, ByteBuffer into) {
        int function = request.get(0) & 0xFF;
        int code;
        try {
            require(KNOWN.contains(function), ModbusRefusal.ILLEGAL_FUNCTION);
            ModbusPdu decoded = ModbusPduSerializer.DefaultRequestSerializer.INSTANCE.decode(function, request);
            require(!request.hasRemaining(), ModbusRefusal.ILLEGAL_VALUE);
            ModbusPduSerializer.DefaultResponseSerializer.INSTANCE.encode(perform(unit, decoded), into);
            return into;
        } catch (ModbusRefusal e) {
            code = e.code();
        } catch (ModbusException | BufferUnderflowException e) {
            code = ModbusRefusal.ILLEGAL_VALUE;
        }
        return into.clear().put((byte) (function | 0x80)).put((byte) code);
    }

    private ModbusPdu perform(int unit, ModbusPdu request) {
        if (request instanceof ReadCoilsRequest read) {
            return new ReadCoilsResponse(read(unit, Table.COILS, read.address(), read.quantity()));
        }
        if (request instanceof ReadDiscreteInputsRequest read) {
            return new ReadDiscreteInputsResponse(read(unit, Table.DISCRETE_INPUTS, read.address(), read.quantity()));
        }
        if (request instanceof ReadHoldingRegistersRequest read) {
            return new ReadHoldingRegistersResponse(
                    read(unit, Table.HOLDING_REGISTERS, read.address(), read.quantity()));
        }
        if (request instanceof ReadInputRegistersRequest read) {
            return new ReadInputRegistersResponse(read(unit, Table.INPUT_REGISTERS, read.address(), read.quantity()));
        }
        if (request instanceof WriteSingleCoilRequest write) {
            int value = write.value() & 0xFFFF;
            require(value == 0 || value == COIL_ON, ModbusRefusal.ILLEGAL_VALUE);
            map.write(unit, Table.COILS, write.address(), new int[] {value == 0 ? 0 : 1});
            return new WriteSingleCoilResponse(write.address(), value);
        }
        if (request instanceof WriteSingleRegisterRequest write) {
            map.write(unit, Table.HOLDING_REGISTERS, write.address(), new int[] {write.value() & 0xFFFF});
            return new WriteSingleRegisterResponse(write.address(), write.value());
        }
        if (request instanceof WriteMultipleCoilsRequest write) {
            write(unit, Table.COILS, write.address(), write.quantity(), write.values());
            return new WriteMultipleCoilsResponse(write.address(), write.quantity());
        }
        WriteMultipleRegistersRequest write = (WriteMultipleRegistersRequest) request;
        write(unit, Table.HOLDING_REGISTERS, write.address(), write.quantity(), write.values());
        return new WriteMultipleRegistersResponse(write.address(), write.quantity());
    }

    private byte[] read(int unit, Table table, int address, int count) {
        checkRange(address, count, table.holdsBits() ? 2000 : 125);
        int[] values = map.read(unit, table, address, count);
        byte[] bytes = new byte[size(table, count)];
        for (int i = 0; i < count; i++) {
            if (table.holdsBits()) {
                bytes[i / 8] |= (byte) (values[i] << (i % 8));
            } else {
                ByteBuffer.wrap(bytes).putShort(2 * i, (short) values[i]);
            }
        }
        return bytes;
    }

    private void write(int unit, Table table, int address, int count, byte[] bytes) {
        require(bytes.length == size(table, count), ModbusRefusal.ILLEGAL_VALUE);
        checkRange(address, count, table.holdsBits() ? 1968 : 123);
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = table.holdsBits()
                    ? (bytes[i / 8] >> (i % 8)) & 1
                    : ByteBuffer.wrap(bytes).getShort(2 * i) & 0xFFFF;
        }
        map.write(unit, table, address, values);
    }

    private static int size(Table table, int count) {
        return table.holdsBits() ? (count + 7) / 8 : 2 * count;
    }

    private static void checkRange(int address, int count, int max) {
        require(count >= 1 && count <= max, ModbusRefusal.ILLEGAL_VALUE);
        require(address + count <= 0x10000, ModbusRefusal.ILLEGAL_ADDRESS);
    }

    private static void require(boolean holds, int code) {
        if (!holds) {
            throw new ModbusRefusal(code);
        }
    }
}
