package dev.bcl.runtime.barix.formats;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.outside.Network;
import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** SPRINTF$. Unconfirmed: each conversion of a format takes the one value, and an unknown one is copied as it stands. */
@Library({"bcl", "bcl-2004"})
public final class Formatter {
    private final DeviceFormats device;
    private final FormatSpecifier conversion = new FormatSpecifier();
    private final StringBuilder out = new StringBuilder();

    public Formatter(Edition edition, Network network, WallClock clock, ZoneId zone) {
        device = new DeviceFormats(edition, network, clock, zone);
    }

    @Builtin(
            name = "SPRINTF$",
            effect = Effect.TIMED,
            usage = "SPRINTF$(format$, value)",
            summary = "Formats one value as C does, or as a fixed-point number, an address, a version or a time.")
    public String format(String format, int value) {
        return expand(format, value, null);
    }

    @Builtin(name = "SPRINTF$", effect = Effect.TIMED)
    public String format(String format, String value) {
        return expand(format, 0, value);
    }

    private String expand(String format, int value, @Nullable String text) {
        out.setLength(0);
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            out.append(format, at, percent);
            at = conversion.parse(format, percent + 1);
            if (text != null && "udixXcF".indexOf(conversion.letter) >= 0) {
                throw new Fault(
                        BclErrors.TYPE_MISMATCH,
                        format.substring(percent, at) + " formats an integer, not a string; use %s");
            }
            if (conversion.letter == 'c' && (byte) value == 0) {
                // A zero byte ends a string.
                return out.toString();
            }
            if (!convertPadded(value, text) && !convertFixed(value)) {
                out.append(format, percent, at);
            }
        }
        return out.append(format, at, format.length()).toString();
    }

    /** The conversions whose number is a width; false for any other. Without an l, an integer has 16 bits. */
    private boolean convertPadded(int value, @Nullable String text) {
        int start = out.length();
        long unsigned = conversion.wide ? Integer.toUnsignedLong(value) : value & 0xFFFF;
        switch (conversion.letter) {
            case 'u' -> out.append(unsigned);
            case 'd', 'i' -> out.append(conversion.wide ? value : (short) value);
            case 'x' -> out.append(Long.toHexString(unsigned));
            case 'X' -> out.append(Long.toHexString(unsigned).toUpperCase(Locale.ROOT));
            case 'F' -> fixedPoint(value, Math.max(0, conversion.precision));
            case 'c' -> out.append((char) (value & 0xFF));
            case 's' -> string(text == null ? Integer.toString(value) : text);
            default -> {
                return false;
            }
        }
        conversion.pad(out, start, conversion.letter != 's' && conversion.letter != 'c');
        return true;
    }

    /** The conversions that have no width; false for any other. */
    private boolean convertFixed(int value) {
        switch (conversion.letter) {
            case '%' -> out.append('%');
            case 'V' -> device.version(out, conversion);
            case 'H' -> device.mac(out, conversion);
            case 'A' -> device.address(out, conversion, value);
            case 't' -> device.time(out, conversion, value);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void string(String text) {
        out.append(text, 0, conversion.precision < 0 ? text.length() : Math.min(text.length(), conversion.precision));
    }

    private void fixedPoint(int value, int places) {
        if (value < 0) {
            out.append('-');
        }
        int start = out.length();
        out.append(Math.abs((long) value));
        while (out.length() - start <= places) {
            out.insert(start, '0');
        }
        if (places > 0) {
            out.insert(out.length() - places, '.');
        }
    }
}
