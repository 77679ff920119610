package dev.bcl.hal.flexy.settings;

import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.ewon.values.Printf;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a tag list in the order of an export, and the three fields that are commands. */
public enum TagField {
    ID("Id", Kind.WHOLE, "0"),
    NAME("Name", Kind.TEXT, ""),
    DESCRIPTION("Description", Kind.TEXT, ""),
    SERVER("ServerName", Kind.TEXT, "MEM"),
    TOPIC("TopicName", Kind.TEXT, ""),
    ADDRESS("Address", Kind.TEXT, ""),
    COEFFICIENT("Coef", Kind.REAL, "1.000000"),
    OFFSET("Offset", Kind.REAL, "0.000000"),
    LOG_ENABLED("LogEnabled"),
    ALARM_ENABLED("AlEnabled"),
    ALARM_BOOLEAN("AlBool"),
    MEMORY_TAG("MemTag"),
    MODBUS_ENABLED("MbsTcpEnabled"),
    MODBUS_FLOAT("MbsTcpFloat"),
    SNMP_ENABLED("SnmpEnabled"),
    RECENT_ENABLED("RTLogEnabled"),
    AUTO_ACKNOWLEDGE("AlAutoAck"),
    READ_ONLY("ForceRO"),
    SNMP_OID("SnmpOID", Kind.WHOLE, "1"),
    AUTO_TYPE("AutoType"),
    ALARM_HINT("AlHint", Kind.TEXT, ""),
    HIGH("AlHigh", Kind.REAL, ""),
    LOW("AlLow", Kind.REAL, ""),
    ALARM_DELAY("AlTimeDB", Kind.WHOLE, "0"),
    ALARM_DEAD_BAND("AlLevelDB", Kind.REAL, "0.000000"),
    GROUP_A("IVGroupA"),
    GROUP_B("IVGroupB"),
    GROUP_C("IVGroupC"),
    GROUP_D("IVGroupD"),
    PAGE("PageId", Kind.WHOLE, "1"),
    RECENT_WINDOW("RTLogWindow", Kind.WHOLE, "600"),
    RECENT_TIMER("RTLogTimer", Kind.WHOLE, "10"),
    LOG_DEAD_BAND("LogDB", Kind.REAL, "-1.000000"),
    LOG_TIMER("LogTimer", Kind.WHOLE, "0"),
    LOW_LOW("AlLoLo", Kind.REAL, ""),
    HIGH_HIGH("AlHiHi", Kind.REAL, ""),
    MODBUS_REGISTER("MbsTcpRegister", Kind.WHOLE, "1"),
    MODBUS_COEFFICIENT("MbsTcpCoef", Kind.REAL, "1.000000"),
    MODBUS_OFFSET("MbsTcpOffset", Kind.REAL, "0.000000"),
    MAIL_ON("EEN", Kind.WHOLE, ""),
    MAIL_TO("ETO", Kind.TEXT, ""),
    MAIL_CC("ECC", Kind.TEXT, ""),
    MAIL_SUBJECT("ESU", Kind.TEXT, ""),
    MAIL_ATTACHMENT("EAT", Kind.TEXT, ""),
    MAIL_SHORT("ESH", Kind.WHOLE, ""),
    SMS_ON("SEN", Kind.WHOLE, ""),
    SMS_TO("STO", Kind.TEXT, ""),
    SMS_SUBJECT("SSU", Kind.TEXT, ""),
    TRAP_ON("TEN", Kind.WHOLE, ""),
    TRAP_SUBJECT("TSU", Kind.TEXT, ""),
    FTP_ON("FEN", Kind.WHOLE, ""),
    FTP_FILE("FFN", Kind.TEXT, ""),
    FTP_CONTENT("FCO", Kind.TEXT, ""),
    KPI("KPI"),
    CUSTOM_UNIT("UseCustomUnit"),
    TYPE("Type", Kind.WHOLE, "1"),
    UNIT("Unit", Kind.TEXT, ""),
    ALARM_STATUS("AlStat", Kind.WHOLE, "0"),
    CHANGE_TIME("ChangeTime", Kind.TEXT, ""),
    VALUE("TagValue", Kind.TEXT, ""),
    QUALITY("TagQuality", Kind.WHOLE, "0"),
    ALARM_TYPE("AlType", Kind.WHOLE, "0"),
    DO_DELETE("DoDelete"),
    DO_ACKNOWLEDGE("DoAck"),
    DO_SET_VALUE("DoSetVal");

    /** The fields that a tag list shows. */
    public static final Set<TagField> COLUMNS = Collections.unmodifiableSet(EnumSet.range(ID, ALARM_TYPE));

    /** The fields that say how a tag is set up, and not what state it is in. */
    public static final Set<TagField> SETTINGS = Collections.unmodifiableSet(EnumSet.range(ID, UNIT));

    private static final int MAX_NAME_LENGTH = 64;
    private static final Map<String, TagField> BY_NAME = new HashMap<>();

    static {
        for (TagField field : values()) {
            BY_NAME.put(field.title, field);
            BY_NAME.put(field.title.toUpperCase(Locale.ROOT), field);
            BY_NAME.put(field.title.toLowerCase(Locale.ROOT), field);
        }
    }

    private enum Kind {
        TEXT,
        FLAG,
        WHOLE,
        REAL
    }

    private final String title;
    private final Kind kind;
    private final String initial;

    TagField(String title) {
        this(title, Kind.FLAG, "0");
    }

    TagField(String title, Kind kind, String initial) {
        this.title = title;
        this.kind = kind;
        this.initial = initial;
    }

    /** The field of a name in any letter case, or null. */
    public static @Nullable TagField named(String name) {
        TagField field = BY_NAME.get(name);
        return field != null ? field : BY_NAME.get(name.trim().toUpperCase(Locale.ROOT));
    }

    /** Whether a tag can have this name. */
    public static boolean isName(String text) {
        return text.length() <= MAX_NAME_LENGTH && text.matches("[^\\s;\"\\p{Cntrl}]+");
    }

    public boolean isSetting() {
        return compareTo(UNIT) <= 0;
    }

    public String title() {
        return title;
    }

    String initial() {
        return initial;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    /**
     * A value in the form in which the device keeps it. A decimal comma counts as a point.
     *
     * @throws IllegalArgumentException with the reason, if the field cannot take it
     */
    String normalize(String given) {
        String text = given.trim();
        if (this == NAME && !isName(text)) {
            throw new IllegalArgumentException("a tag's name has 1 to " + MAX_NAME_LENGTH
                    + " characters, with no blank, quote or semicolon, which " + Errors.quote(text) + " has not");
        }
        if (kind == Kind.TEXT) {
            return this == NAME || this == SERVER || this == TOPIC || this == ADDRESS ? text : given;
        }
        if (text.isEmpty()) {
            return initial;
        }
        if (kind == Kind.FLAG && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return text.equalsIgnoreCase("true") ? "1" : "0";
        }
        String spelt = text.replace(',', '.');
        Number number = Numerals.parse(spelt);
        if (number == null || !Float.isFinite(number.floatValue())) {
            throw new IllegalArgumentException(Errors.quote(text) + " is not a number");
        }
        if (kind == Kind.REAL) {
            String sixDecimals = Printf.real("%f", Double.parseDouble(spelt));
            return Float.parseFloat(sixDecimals) == number.floatValue()
                    ? sixDecimals
                    : Numerals.shortest(number.floatValue());
        }
        int whole = number.intValue();
        if (whole != number.doubleValue() || whole < 0 || (kind == Kind.FLAG && whole > 1)) {
            throw new IllegalArgumentException(Errors.quote(text)
                    + (kind == Kind.FLAG ? " is neither 0 nor 1" : " is not a whole number of 0 or more"));
        }
        if (this == TYPE) {
            TagType.of(whole);
        }
        return Integer.toString(whole);
    }
}
