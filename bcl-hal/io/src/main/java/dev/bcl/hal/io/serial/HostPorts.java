package dev.bcl.hal.io.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.File;

/** Opens the host's serial ports through jSerialComm, and turns its error codes into messages. */
final class HostPorts {
    /** The shortest read timeout that Unix has. It bounds how long the reader thread takes to notice a close. */
    private static final int READ_MILLIS = 100;

    private HostPorts() {}

    static SerialPort open(String name, SerialSettings settings) {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw new OutsideException(missing(name), e);
        } catch (LinkageError e) {
            throw new OutsideException(
                    "cannot open the serial port " + name + ": the native library of jSerialComm does not load;"
                            + " it needs a temporary or home folder that is writable and allows execution",
                    e);
        }
        configure(port, settings);
        if (!port.openPort(0)) {
            throw new OutsideException(refusal(name, settings, port.getLastErrorCode()));
        }
        return port;
    }

    private static void configure(SerialPort port, SerialSettings settings) {
        // A pseudo-terminal carries whole bytes, and Linux may refuse to give it any other frame.
        boolean framed = !port.getSystemPortPath().startsWith("/dev/pts/");
        int parity = switch (settings.parity()) {
            case NONE -> SerialPort.NO_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
            case EVEN -> SerialPort.EVEN_PARITY;
        };
        boolean rs485 = settings.flow() == SerialSettings.Flow.RS485;
        port.setComPortParameters(
                settings.baud(),
                framed ? settings.dataBits() : 8,
                settings.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                framed ? parity : SerialPort.NO_PARITY,
                rs485);
        if (!rs485) {
            // Otherwise the library switches off the RS-485 mode that a board's port was set up with.
            port.disableRs485ModeControl();
        }
        port.setFlowControl(
                switch (settings.flow()) {
                    case XON_XOFF ->
                        SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
                    case RTS_CTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
                    case NONE, RS422, RS485 -> SerialPort.FLOW_CONTROL_DISABLED;
                });
        // Writes do not wait for the line to drain, which would put gaps into a frame that is written in pieces.
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLIS, 0);
    }

    static String missing(String name) {
        return "cannot open the serial port " + name + ": there is no such device; plug it in, or name another with"
                + " --serial";
    }

    private static String refusal(String name, SerialSettings settings, int code) {
        boolean windows = File.separatorChar == '\\';
        String start = "cannot open the serial port " + name + ": ";
        if (windows && (code == 2 || code == 3)) {
            return missing(name);
        }
        // The library gives 2 for a port that this process has open; the others are EAGAIN and EBUSY.
        if (windows ? code == 5 : (code == 2 || code == 11 || code == 16 || code == 35)) {
            return start + "it is in use; stop what uses it, or name another with --serial";
        }
        if (!windows && code == 13) {
            return start + "permission denied; join the group that owns it, which is often dialout";
        }
        return start + "it is not a serial port, or cannot do " + settings.baud() + " baud with " + settings.dataBits()
                + " data bits (system error " + code + "); name another with --serial";
    }
}
