package dev.bcl.hal.flexy.ioservers.modbus;

import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.outside.SerialSettings;
import java.time.Duration;

/** The connection to some Modbus units: a TCP server, or a serial port. */
sealed interface ModbusLine {
    /** A client that connects when it is first used. */
    ModbusClient client(Network network, SerialPorts ports);

    record Tcp(String host, int port, Duration timeout) implements ModbusLine {
        @Override
        public ModbusClient client(Network network, SerialPorts ports) {
            return ModbusClient.tcp(network, host, port, Framing.TCP, timeout);
        }

        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    record Serial(int port, SerialSettings settings, Duration timeout) implements ModbusLine {
        @Override
        public ModbusClient client(Network network, SerialPorts ports) {
            return ModbusClient.rtu(ports, port, settings, timeout);
        }

        @Override
        public String toString() {
            return "serial port " + port;
        }
    }
}
