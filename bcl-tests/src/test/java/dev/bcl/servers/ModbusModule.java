package dev.bcl.servers;

import com.ghgande.j2mod.modbus.ModbusIOException;
import com.ghgande.j2mod.modbus.io.ModbusRTUTCPTransport;
import com.ghgande.j2mod.modbus.io.ModbusTCPTransport;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import com.ghgande.j2mod.modbus.net.AbstractModbusListener;
import com.ghgande.j2mod.modbus.procimg.ProcessImage;
import com.ghgande.j2mod.modbus.procimg.SimpleDigitalIn;
import com.ghgande.j2mod.modbus.procimg.SimpleDigitalOut;
import com.ghgande.j2mod.modbus.procimg.SimpleInputRegister;
import com.ghgande.j2mod.modbus.procimg.SimpleProcessImage;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.hal.io.modbus.client.Table;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A remote I/O module on loopback: unit 1, with 16 of everything. It is built on j2mod, which the product is not. */
public final class ModbusModule implements AutoCloseable {
    private static final int SIZE = 16;

    private final Framing framing;
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private final List<String> writes = new CopyOnWriteArrayList<>();
    private volatile SimpleProcessImage image;
    private ServerSocket server;
    private Thread acceptor;
    private int port;

    public ModbusModule(Framing framing) throws IOException {
        this.framing = framing;
        start();
    }

    /** Powers it up, on the port that it had and with everything at 0. */
    public void start() throws IOException {
        SimpleProcessImage fresh = new SimpleProcessImage(1);
        for (int i = 0; i < SIZE; i++) {
            fresh.addDigitalOut(new SimpleDigitalOut(false));
            fresh.addDigitalIn(new SimpleDigitalIn(false));
            fresh.addRegister(new SimpleRegister(0));
            fresh.addInputRegister(new SimpleInputRegister(0));
        }
        image = fresh;
        ServerSocket listening = new ServerSocket();
        listening.setReuseAddress(true);
        listening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        server = listening;
        port = listening.getLocalPort();
        acceptor = spawn(() -> accept(listening));
    }

    public int port() {
        return port;
    }

    public int get(Table table, int address) {
        return switch (table) {
            case COIL -> image.getDigitalOut(address).isSet() ? 1 : 0;
            case DISCRETE_INPUT -> image.getDigitalIn(address).isSet() ? 1 : 0;
            case HOLDING_REGISTER -> image.getRegister(address).getValue();
            case INPUT_REGISTER -> image.getInputRegister(address).getValue();
        };
    }

    public void set(Table table, int address, int value) {
        switch (table) {
            case COIL -> image.getDigitalOut(address).set(value != 0);
            case DISCRETE_INPUT -> image.setDigitalIn(address, new SimpleDigitalIn(value != 0));
            case HOLDING_REGISTER -> image.getRegister(address).setValue(value);
            case INPUT_REGISTER -> image.setInputRegister(address, new SimpleInputRegister(value));
        }
    }

    /** The function code and data of each write so far, in hexadecimal: {@code 05 0000ff00} sets coil 0. */
    public List<String> writes() {
        return List.copyOf(writes);
    }

    /** How many clients have connected since it was started. */
    public int connections() {
        return clients.size();
    }

    private void accept(ServerSocket listening) {
        try {
            while (true) {
                Socket client = listening.accept();
                clients.add(client);
                spawn(() -> serve(client));
            }
        } catch (IOException e) {
            // It is switched off.
        }
    }

    private void serve(Socket client) {
        ModbusTCPTransport transport =
                framing == Framing.RTU ? new ModbusRTUTCPTransport(client) : new ModbusTCPTransport(client);
        transport.setTimeout(0);
        AbstractModbusListener units = new AbstractModbusListener() {
            @Override
            public ProcessImage getProcessImage(int unit) {
                return image;
            }

            @Override
            public void run() {}

            @Override
            public void stop() {}
        };
        try {
            while (true) {
                ModbusRequest request = transport.readRequest(units);
                if (request.getUnitID() == 1) {
                    var response = request.createResponse(units);
                    if (request.getFunctionCode() > 4) {
                        writes.add(HexFormat.of().toHexDigits((byte) request.getFunctionCode()) + " "
                                + HexFormat.of().formatHex(request.getMessage()));
                    }
                    transport.writeResponse(response);
                }
            }
        } catch (ModbusIOException e) {
            // One side has hung up.
        }
    }

    private static Thread spawn(Runnable work) {
        Thread thread = new Thread(work, "modbus-module");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Switches it off. */
    @Override
    public void close() throws IOException {
        server.close();
        try {
            acceptor.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        for (Socket client : clients) {
            client.close();
        }
        clients.clear();
    }
}
