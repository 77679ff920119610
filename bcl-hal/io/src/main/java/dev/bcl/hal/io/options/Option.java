package dev.bcl.hal.io.options;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** An option of a run. Its name is {@code --name} on the command line and {@code name} in YAML. */
public enum Option {
    TARGET("NAME", "the device to model; 'bcl targets' lists them"),
    DIALECT("NAME", "the language; by default it is told from the source"),
    EXTENSION("JAR", "Java functions and targets, in a jar or a folder of classes"),
    LENIENT("", "only warn of an invalid line of eWON BASIC, as run and test do"),
    CLOCK("real|virtual", "the virtual clock jumps over waits and repeats exactly (default real)"),
    FOR("250ms|10s|5m|24h|7d", "stop after this much device time"),
    START("2026-01-05T06:00:00", "the device's date and time at the start"),
    ZONE("Europe/Zurich", "the device's time zone (default UTC)"),
    PACE("full|device", "run flat out, or at the device's speed (default full)"),
    BUDGET("TOKENS", "fail after running this many source tokens"),
    NETWORK("host|sim", "default host on the real clock, sim on the virtual"),
    ADDRESS("192.168.0.2", "the device's address, or a host name for it, on the simulated network"),
    SET("POINT=VALUE[@TIME]", "set a point before the first statement, or at a device time"),
    SHOW("POINT", "print POINT=VALUE at the end"),
    TRACE("", "print each change of an I/O point on stderr"),
    VCD("FILE", "write the changes of I/O points and of --show points for a waveform viewer"),
    STATE("DIR", "persistent state; default under .bcl-state/, or memory on the virtual clock"),
    FILES("DIR", "the files that the device starts with"),
    TAGS("FILE", "a Flexy's tag list (var_lst.txt or .csv) or its config.txt"),
    SHARE("HOST/SHARE=DIR", "the folder that stands for a network share"),
    SERVE("NAME=PORT", "start a service: http, modbus, snmp, commands, tftp, ftp or panel"),
    OPEN("", "serve the panel, on a free port unless --serve names one, and open it in a browser"),
    PANEL_HOST("NAME", "a host name by which the panel may be called"),
    DEBUG("", "build for the debugger, as a panel does unless --debug=false"),
    BREAK("[FILE:]LINE", "start with a breakpoint on the panel"),
    WATCH("", "compile and start the program again each time that its source is saved"),
    PASSWORD("TEXT", "what the web server asks for; default $BCL_PASSWORD; needed off loopback"),
    COMMUNITY("NAME", "the SNMP community (default public and private)"),
    ESCAPE_HTML("true|false", "false lets variables put markup into web pages (default true)"),
    BIND("ADDR", "where listening ports listen (default 127.0.0.1)"),
    PORT("80=8080", "move a port that the program listens on"),
    HOST("NAME=ADDR[:PORT]", "redirect a host that the program calls"),
    SERIAL("1=/dev/ttyUSB0|tcp:PORT|stdio", "what a serial port is wired to"),
    NODE("ADDRESS[:GROUP]", "a BX-01's address on its network"),
    AUDIO_IN("FILE.wav|card", "the sound at an audio device's input"),
    AUDIO_OUT("FILE.wav|card", "where an audio device's output goes"),
    DISPLAY("2x16|none", "the lines and columns of an audio device's display"),
    SYSLOG("HOST[:PORT]|device", "also send the log over UDP; 'device' takes the address from its setup"),
    LINKS("NAME={KIND: ADDRESS, ...}", "a Modbus module, MQTT broker, GPIO chip or 1-wire bus"),
    BINDINGS("POINT={to|from: LINK, ...}", "tie a point to a coil, register, topic, line or sensor"),
    CONFIG("FILE", "any of these options in YAML"),
    VERBOSE("", "show the Java details of an internal error");

    private final String value;
    private final String help;

    Option(String value, String help) {
        this.value = value;
        this.help = help;
    }

    public static Optional<Option> named(String key) {
        for (Option option : values()) {
            if (option.key().equals(key)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it stands alone on the command line. */
    public boolean isSwitch() {
        return value.isEmpty();
    }

    /** Whether giving it again adds to it. */
    public boolean repeats() {
        return this == SHOW || this == EXTENSION || this == BREAK || this == PANEL_HOST || value.contains("=");
    }

    /** The shape of its value. */
    public String value() {
        return value;
    }

    public String help() {
        return help;
    }

    /** Lines of help for some options. */
    public static String table(Collection<Option> options) {
        StringBuilder table = new StringBuilder();
        for (Option option : options) {
            String usage = "  --" + option.key() + " " + option.value;
            table.append(usage).append(usage.length() > 30 ? "\n" + " ".repeat(32) : " ".repeat(32 - usage.length()));
            table.append(option.help).append('\n');
        }
        return table.toString();
    }
}
