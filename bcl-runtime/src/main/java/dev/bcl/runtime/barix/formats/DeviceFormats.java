package dev.bcl.runtime.barix.formats;

import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.barix.system.WallClock;
import dev.bcl.runtime.outside.Identity;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * The formats for the device's version, MAC address, IP addresses and time: {@code %V}, {@code %H}, {@code %A} and
 * {@code %t}.
 */
final class DeviceFormats {
    /** Unconfirmed: no firmware stands behind these; they have the shape that programs expect. */
    private static final String VERSION = "B1.30";

    private static final String BUILD_DATE = "_20110902";

    private static final int SECONDS = 1;
    private static final int CENTURY = 2;
    private static final int LOCAL = 4;
    private static final int VALIDITY = 8;
    private static final int GIVEN = 16;
    private static final int WEEKDAY = 32;

    private final Edition edition;
    private final Network network;
    private final WallClock clock;
    private final ZoneId zone;

    DeviceFormats(Edition edition, Network network, WallClock clock, ZoneId zone) {
        this.edition = edition;
        this.network = network;
        this.clock = clock;
        this.zone = zone;
    }

    void version(StringBuilder out, FormatSpecifier conversion) {
        out.append(VERSION).append(conversion.number == 1 ? BUILD_DATE : "");
    }

    void mac(StringBuilder out, FormatSpecifier conversion) {
        long mac = network.identity().mac();
        for (int shift = 44; shift >= 0; shift -= 4) {
            out.append("0123456789ABCDEF".charAt((int) (mac >> shift) & 0xF));
            if (conversion.number == 1 && shift % 8 == 0 && shift > 0) {
                out.append(':');
            }
        }
    }

    /**
     * {@code %A}. In the 2004 edition the specifier's number selects one of the device's addresses, and the flag 0 pads
     * it with zeros. In the current one the value selects the address, and the number 1 pads it.
     */
    void address(StringBuilder out, FormatSpecifier conversion, int value) {
        boolean old = edition == Edition.OF_2004 && !conversion.wide;
        int bits = conversion.wide
                ? Integer.reverseBytes(value)
                : own(old && conversion.number != 0 ? conversion.number : value);
        int digits = (old ? conversion.zeros : conversion.number == 1) ? 3 : 1;
        for (int shift = 24; shift >= 0; shift -= 8) {
            digits(out, bits >> shift & 0xFF, digits);
            out.append(shift > 0 ? "." : "");
        }
    }

    void time(StringBuilder out, FormatSpecifier conversion, int value) {
        int parts = conversion.number;
        boolean given = (parts & GIVEN) != 0 && (value != 0 || edition != Edition.OF_2004);
        Instant instant = Instant.ofEpochSecond(Integer.toUnsignedLong(given ? value : clock.seconds()));
        LocalDateTime time = LocalDateTime.ofInstant(instant, (parts & LOCAL) != 0 ? zone : ZoneOffset.UTC);
        if ((parts & VALIDITY) != 0) {
            // The clock is always set.
            out.append('3');
        }
        digits(out, (parts & CENTURY) != 0 ? time.getYear() : time.getYear() % 100, 2);
        digits(out, time.getMonthValue(), 2);
        digits(out, time.getDayOfMonth(), 2);
        digits(out, time.getHour(), 2);
        digits(out, time.getMinute(), 2);
        if ((parts & SECONDS) != 0) {
            digits(out, time.getSecond(), 2);
        }
        if ((parts & WEEKDAY) != 0) {
            out.append(time.getDayOfWeek().getValue() % 7 + 1);
        }
    }

    private int own(int which) {
        Identity identity = network.identity();
        Ipv4 address = switch (which) {
            case 1 -> identity.address();
            case 2 -> identity.netmask();
            case 3 -> identity.gateway();
            case 4 -> identity.dns();
            case 5 -> identity.broadcast();
            default -> Ipv4.ANY;
        };
        return address.bits();
    }

    private static void digits(StringBuilder out, int value, int minDigits) {
        if (minDigits > 2 && value < 100) {
            out.append('0');
        }
        if (minDigits > 1 && value < 10) {
            out.append('0');
        }
        out.append(value);
    }
}
