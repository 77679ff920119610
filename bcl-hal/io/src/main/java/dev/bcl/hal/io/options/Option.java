package dev.bcl.hal.io.options;

import java.util.List;
import java.util.Locale;

/** The options that shared code reads. One that only targets read is a {@link FamilyOption}. */
public enum Option implements OptionSpec {
    TARGET("NAME", "the device to model; 'bcl targets' lists them", Trait.NOT_IN_API, Trait.BUILD_TIME),
    DIALECT(
            "NAME",
            "the language; by default it is told from the source",
            Trait.NOT_IN_API,
            Trait.BUILD_TIME,
            Trait.RECORDED),
    EXTENSION(
            "JAR",
            "Java functions and targets, in a jar or a folder of classes",
            Trait.REPEATS,
            Trait.NOT_IN_API,
            Trait.BUILD_TIME),
    LENIENT("", "only warn of an invalid line of eWON BASIC, as run and test do", Trait.NOT_IN_API),
    CLOCK("real|virtual", "the virtual clock jumps over waits and repeats exactly (default real)", Trait.CHOICE),
    FOR("250ms|10s|5m|24h|7d", "stop after this much device time", Trait.NOT_IN_API),
    START("2026-01-05T06:00:00", "the device's date and time at the start"),
    ZONE("Europe/Zurich", "the device's time zone (default UTC)", Trait.RECORDED),
    PACE("full|device", "run flat out, or at the device's speed (default full)", Trait.CHOICE),
    BUDGET("TOKENS", "fail after running this many source tokens"),
    NETWORK("host|sim", "default host on the real clock, sim on the virtual", Trait.CHOICE),
    ADDRESS("192.168.0.2", "the device's address, or a host name for it, on the simulated network", Trait.RECORDED),
    SET(
            "POINT=VALUE[@TIME]",
            "set a point before the first statement, or at a device time",
            Trait.REPEATS,
            Trait.POINT),
    SHOW("POINT", "print POINT=VALUE at the end", Trait.REPEATS, Trait.POINT, Trait.NOT_IN_API),
    TRACE("", "print each change of an I/O point on stderr"),
    VCD("FILE", "write the changes of I/O points and of --show points for a waveform viewer"),
    STATE("DIR", "persistent state; default under .bcl-state/, or memory on the virtual clock"),
    FILES("DIR", "the files that the device starts with", Trait.BUILD_TIME, Trait.PER_TARGET, Trait.RECORDED_PATH),
    SERVE("NAME=PORT", "start a service: http, modbus, snmp, commands, tftp, ftp or panel", Trait.REPEATS),
    OPEN("", "serve the panel, on a free port unless --serve names one, and open it in a browser", Trait.NOT_IN_API),
    PANEL_HOST("NAME", "a host name by which the panel may be called", Trait.REPEATS, Trait.NOT_IN_API),
    DEBUG("", "build for the debugger, as a panel does unless --debug=false", Trait.NOT_IN_API),
    BREAK("[FILE:]LINE", "start with a breakpoint on the panel", Trait.REPEATS, Trait.NOT_IN_API),
    WATCH("", "compile and start the program again each time that its source is saved", Trait.NOT_IN_API),
    PASSWORD(
            "TEXT",
            "what the web server asks for; default $BCL_PASSWORD; needed off loopback",
            Trait.PER_TARGET,
            Trait.SECRET),
    BIND("ADDR", "where listening ports listen (default 127.0.0.1)"),
    PORT("80=8080", "move a port that the program listens on", Trait.REPEATS, Trait.PER_TARGET),
    HOST("NAME=ADDR[:PORT]", "redirect a host that the program calls", Trait.REPEATS, Trait.PER_TARGET),
    SERIAL("1=/dev/ttyUSB0|tcp:PORT|stdio", "what a serial port is wired to", Trait.REPEATS, Trait.PER_TARGET),
    LINKS("NAME={KIND: ADDRESS, ...}", "a Modbus module, MQTT broker, GPIO chip or 1-wire bus", Trait.REPEATS),
    BINDINGS(
            "POINT={to|from: LINK, ...}",
            "tie a point to a coil, register, topic, line or sensor",
            Trait.REPEATS,
            Trait.POINT),
    CONFIG("FILE", "any of these options in YAML"),
    VERBOSE("", "show the Java details of an internal error", Trait.NOT_IN_API, Trait.BUILD_TIME);

    private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String value;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<Trait> traits;

    Option(String value, String help, Trait... traits) {
        this.value = value;
        this.help = help;
        this.traits = List.of(traits);
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String value() {
        return value;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public List<Trait> traits() {
        return traits;
    }
}
