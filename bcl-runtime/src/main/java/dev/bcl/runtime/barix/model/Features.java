package dev.bcl.runtime.barix.model;

/** The names of the features that only some Barix targets have. */
public final class Features {
    public static final String AUDIO = "audio";
    public static final String USB = "usb";
    public static final String FLASH_WRITE = "flash-write";
    public static final String WIEGAND = "wiegand";

    /** Temperature sensors on a 1-wire bus, which the firmware reads. */
    public static final String SENSORS = "sensors";

    /** A 1-wire bus that programs can drive, not just the firmware's temperature sensors. */
    public static final String ONE_WIRE = "one-wire";

    public static final String DISPLAY = "display";
    public static final String MD5 = "md5";

    /** The format {@code %F}. */
    public static final String FIXED_POINT = "fixed-point";

    public static final String SERIAL_2 = "serial-2";

    /** The services other than the web server, which all targets have. */
    public static final String MODBUS = "modbus";

    public static final String COMMANDS = "commands";
    public static final String SNMP = "snmp";
    public static final String TFTP = "tftp";

    private Features() {}
}
