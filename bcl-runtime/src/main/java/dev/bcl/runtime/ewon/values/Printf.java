package dev.bcl.runtime.ewon.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C's formatting of one number, with text around it. It rounds the exact binary value, as C does and Java does not. */
public final class Printf {
    private static final Pattern SPECIFIER =
            Pattern.compile("((?:[^%]|%%)*+)%([-+ 0#]*+)(\\d{0,3})(?:\\.(\\d{0,3}))?l?([diuoxXfFeEgG])((?:[^%]|%%)*+)");
    private static final int DEFAULT_PRECISION = 6;
    private static final int MAX_FORMAT_LENGTH = 1000;

    private Printf() {}

    /** Formats a real; an integer's specifier takes its whole part. */
    public static String real(String format, double value) {
        Matcher parts = SPECIFIER.matcher(format);
        if (format.length() > MAX_FORMAT_LENGTH || !parts.matches()) {
            throw Errors.invalid(Errors.quote(format) + " is not a format for one number, such as %d or %.2f");
        }
        String flags = parts.group(2);
        int precision = parts.group(4) == null ? -1 : Integer.parseInt("0" + parts.group(4));
        char type = parts.group(5).charAt(0);
        char kind = Character.toLowerCase(type);
        boolean signed = "uox".indexOf(kind) < 0;
        boolean isReal = "feg".indexOf(kind) >= 0;
        String digits = isReal
                ? fraction(kind, Math.abs(value), precision < 0 ? DEFAULT_PRECISION : precision)
                : whole(kind, (int) value, precision);
        boolean negative = isReal ? value < 0 : (int) value < 0;
        String sign = !signed
                ? kind == 'x' && flags.contains("#") ? "0x" : ""
                : negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        int missing = Math.max(0, Integer.parseInt("0" + parts.group(3)) - sign.length() - digits.length());
        String number = flags.contains("-")
                ? sign + digits + " ".repeat(missing)
                : flags.contains("0") ? sign + "0".repeat(missing) + digits : " ".repeat(missing) + sign + digits;
        return parts.group(1).replace("%%", "%")
                + (type == kind ? number : number.toUpperCase(Locale.ROOT))
                + parts.group(6).replace("%%", "%");
    }

    private static String whole(char kind, int value, int precision) {
        String digits = switch (kind) {
            case 'o' -> Integer.toOctalString(value);
            case 'x' -> Integer.toHexString(value);
            case 'u' -> Integer.toUnsignedString(value);
            default -> Long.toString(Math.abs((long) value));
        };
        return "0".repeat(Math.max(0, precision - digits.length())) + digits;
    }

    private static String fraction(char kind, double size, int precision) {
        if (!Double.isFinite(size)) {
            return Double.isNaN(size) ? "nan" : "inf";
        }
        BigDecimal exact = new BigDecimal(size);
        if (kind == 'f') {
            return exact.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
        }
        int significant = kind == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        int exponent = size == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        if (kind == 'g' && exponent >= -4 && exponent < significant) {
            return rounded.stripTrailingZeros().toPlainString();
        }
        BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
        return (kind == 'g' ? mantissa.stripTrailingZeros() : mantissa.setScale(precision, RoundingMode.HALF_EVEN))
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }
}
