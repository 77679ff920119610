package dev.bcl.hal.io.services;

import java.util.List;

/** One {@code --serve NAME=PORT}. The command port, which has both transports, can be limited to one. */
public record ServicePort(String name, int number, boolean tcp, boolean udp) {
    public static final String HTTP = "http";
    public static final String MODBUS = "modbus";
    public static final String SNMP = "snmp";
    public static final String COMMANDS = "commands";
    public static final String TFTP = "tftp";
    public static final String FTP = "ftp";
    public static final String PANEL = "panel";
    public static final List<String> NAMES = List.of(HTTP, MODBUS, SNMP, COMMANDS, TFTP, FTP, PANEL);

    public ServicePort(String name, int number) {
        this(name, number, true, true);
    }
}
