package dev.bcl.hal.barix.web;

import dev.bcl.base.text.Html;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.onewire.Sensors;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.hal.barix.system.Lockable;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.barix.system.ProgramVariables;
import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.code.Fault;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the text for each tag that reads a variable, an I/O register or SETUP. */
public final class TagValues {
    static final String NO_VARIABLE = "[NO_VAR]";

    private final ProgramVariables variables;
    private final IoRegisters registers;
    private final Sensors sensors;
    private final Setup setup;
    private final Locks locks;
    private final Formatter formatter;
    private final boolean escapes;

    public TagValues(
            ProgramVariables variables,
            IoRegisters registers,
            Sensors sensors,
            Setup setup,
            Locks locks,
            Formatter formatter,
            boolean escapes) {
        this.variables = variables;
        this.registers = registers;
        this.sensors = sensors;
        this.setup = setup;
        this.locks = locks;
        this.formatter = formatter;
        this.escapes = escapes;
    }

    /** Whether a tag is {@code &LBAS(2,"text",0);} and LOCK allows it. The program then supplies its value. */
    boolean callsProgram(PageTag tag) {
        return tag.is("BAS", 2) && !locks.locks(Lockable.VARIABLE_TAGS);
    }

    /**
     * The text for a tag. Empty if the tag is unknown or malformed, so that it stays in the page unchanged.
     * Unconfirmed: a tag that LOCK has turned off gives "".
     *
     * @param bare whether it is the value of an attribute without quotes, which a blank would end
     */
    Optional<String> of(PageTag tag, boolean bare) {

        try {
            return Optional.ofNullable(
                    switch (tag.name()) {
                        case "" -> tag.isMark() ? "" : null;
                        case "BAS" -> locks.locks(Lockable.VARIABLE_TAGS) ? "" : variable(tag, bare);
                        case "IO" -> locks.locks(Lockable.IO_TAGS) ? "" : register(tag);
                        case "SETUP" -> locks.locks(Lockable.SETUP_TAGS) ? "" : setting(tag, bare);
                        default -> null;
                    });
        } catch (IllegalArgumentException | Fault e) {
            return Optional.empty();
        }
    }

    private @Nullable String variable(PageTag tag, boolean bare) {
        if (!tag.is("BAS", 1) || tag.arguments().size() != 3) {
            return null;
        }
        return variables
                .find(tag.text(2))
                .map(variable -> variable.reader().get())
                .map(value -> value instanceof Integer number ? format(tag, number) : format(tag, (String) value, bare))
                .orElse(NO_VARIABLE);
    }

    private @Nullable String register(PageTag tag) {
        int address = tag.number(2);
        if (tag.is("IO", 3)) {
            // Unconfirmed: the whole address, with its family code last.
            return address >= 1 && address <= Sensors.SLOTS ? "%016X".formatted(sensors.rom(address - 1)) : NO_VARIABLE;
        }

        if (!tag.is("IO", 1) && !tag.is("IO", 2)) {
            return null;
        }
        if (!registers.has(address)) {
            return NO_VARIABLE;
        }
        if (tag.is("IO", 1)) {
            return format(tag, registers.held(address));
        }
        // Unconfirmed: multiply, then add, then divide.
        long scaled = (long) registers.signed(address) * tag.number(3) + tag.number(4);
        return tag.number(5) == 0 ? null : format(tag, (int) (scaled / tag.number(5)));
    }

    private @Nullable String setting(PageTag tag, boolean bare) {

        int position = tag.number(2);
        if (tag.is("SETUP", 4) || (tag.is("SETUP", 1) && tag.text(3).equals("S"))) {
            return format(tag, SetupField.text(setup, position), bare);
        }
        if (tag.is("SETUP", 1)) {
            return format(tag, SetupField.of(position, tag.text(3)).read(setup));
        }
        if (tag.is("SETUP", 2)) {
            return format(tag, SetupField.netmaskByte(setup, position, tag.number(3)));
        }
        if (!tag.is("SETUP", 3) || tag.arguments().size() != 6) {
            return null;
        }
        boolean negated = tag.text(4).startsWith("!");
        String wanted = tag.text(4).substring(negated ? 1 : 0);
        boolean same = tag.text(3).equals("S")
                ? SetupField.text(setup, position).equals(wanted.equals("0") ? "" : wanted)
                : SetupField.of(position, tag.text(3)).read(setup) == PageTag.number(wanted);
        return same != negated ? formatter.format(tag.text(1), tag.text(5)) : "";
    }

    /** A format is the page's own text, so only what comes from the value is escaped. */
    private String format(PageTag tag, int value) {
        String character = Character.toString(value & 0xFF);
        String escaped = escapes ? Html.escape(character) : character;
        return formatter.format(
                escaped.equals(character) ? tag.text(1) : tag.text(1).replaceAll("%[-\\d.]*[lf]?c", escaped), value);
    }

    private String format(PageTag tag, String value, boolean bare) {
        String text = escapes ? Html.escape(value) : value;
        if (escapes && bare) {
            text = Pattern.compile("\\s")
                    .matcher(text)
                    .replaceAll(blank -> "&#" + (int) blank.group().charAt(0) + ";");
        }
        return formatter.format(tag.text(1), text);
    }
}
