package dev.bcl.runtime.barix.model;

/** The words for what only some Barix targets have. */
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

    private Features() {}
}
