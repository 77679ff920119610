package dev.bcl.hal.flexy.tags;

/** What has raised an alarm. The names are the words of an export. */
public enum AlarmType {
    NONE(0),
    HIGH(1),
    LOW(2),
    LEVEL(3),
    HIHI(4),
    LOLO(5);

    private final int code;

    AlarmType(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
