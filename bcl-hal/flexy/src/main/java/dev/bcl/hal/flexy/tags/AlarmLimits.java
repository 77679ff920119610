package dev.bcl.hal.flexy.tags;

import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;

/** When a tag is in alarm. A limit that is not set is NaN. */
record AlarmLimits(
        boolean isBoolean, boolean raisedBy, float lowLow, float low, float high, float highHigh, float deadBand) {
    static AlarmLimits of(TagSetup setup) {
        return new AlarmLimits(
                setup.type() == TagType.BOOLEAN,
                setup.isOn(TagField.ALARM_BOOLEAN),
                setup.real(TagField.LOW_LOW),
                setup.real(TagField.LOW),
                setup.real(TagField.HIGH),
                setup.real(TagField.HIGH_HIGH),
                Math.abs(setup.real(TagField.ALARM_DEAD_BAND)));
    }

    /** The alarm that a value stands for. One that is active holds until the value is back by the dead band. */
    AlarmType classify(double value, AlarmType active) {
        if (isBoolean) {
            return (value != 0) == raisedBy ? AlarmType.LEVEL : AlarmType.NONE;
        }
        if (value > highHigh - (active == AlarmType.HIHI ? deadBand : 0)) {
            return AlarmType.HIHI;
        }
        if (value < lowLow + (active == AlarmType.LOLO ? deadBand : 0)) {
            return AlarmType.LOLO;
        }
        if (value > high - (active == AlarmType.HIGH || active == AlarmType.HIHI ? deadBand : 0)) {
            return AlarmType.HIGH;
        }
        return value < low + (active == AlarmType.LOW || active == AlarmType.LOLO ? deadBand : 0)
                ? AlarmType.LOW
                : AlarmType.NONE;
    }
}
