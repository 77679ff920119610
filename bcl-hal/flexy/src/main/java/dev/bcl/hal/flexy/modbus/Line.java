package dev.bcl.hal.flexy.modbus;

import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.runtime.outside.SerialSettings;
import java.time.Duration;

/** The way to some units: a TCP server, or a serial port. */
sealed interface Line {
    /** It connects when it is first used. */
    ModbusClient client(Wiring wiring);

    record Tcp(String host, int port, Duration timeout) implements Line {
        @Override
        public ModbusClient client(Wiring wiring) {
            return ModbusClient.tcp(wiring.network(), host, port, Framing.TCP, timeout);
        }

        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    record Serial(int port, SerialSettings settings, Duration timeout) implements Line {
        @Override
        public ModbusClient client(Wiring wiring) {
            return ModbusClient.rtu(wiring.serial(), port, settings, timeout);
        }

        @Override
        public String toString() {
            return "serial port " + port;
        }
    }
}
