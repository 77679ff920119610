package dev.bcl.hal.basicx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.basicx.ModuleVariable;
import dev.bcl.base.program.ScalarType;
import dev.bcl.runtime.basicx.eeprom.Eeprom;
import dev.bcl.runtime.basicx.eeprom.Eeproms;
import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.basicx.memory.Boxes;
import dev.bcl.runtime.basicx.memory.Bytes;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The module-level variables, in RAM or EEPROM: {@code var.Level}, {@code var.Table(3)}, and {@code var.Module.Level}
 * where modules share a name. Under {@code wear.} the same names give how often a variable in EEPROM has been written.
 */
final class VariablePoints implements PointSpace {
    private final Ram ram;
    private final Eeproms eeproms;
    private final boolean wear;

    VariablePoints(Ram ram, Eeproms eeproms, boolean wear) {
        this.ram = ram;
        this.eeproms = eeproms;
        this.wear = wear;
    }

    @Override
    public String prefix() {
        return wear ? "wear" : "var";
    }

    @Override
    public Point find(String written) {
        int bracket = written.contains("(") ? written.indexOf('(') : written.length();
        String bare = written.substring(0, bracket).strip();
        ModuleVariable variable = variable(bare);
        String name = prefix() + "." + (bare.contains(".") ? variable.module() + "." : "") + variable.name();
        String subscripts = written.substring(bracket).replace(" ", "");
        if (wear && subscripts.isEmpty()) {
            return ChipPoint.readOnly(name, false, () -> eeprom(variable).wear(variable.address(), variable.size()));
        }
        int address = variable.address() + element(variable, name, subscripts) * variable.elementSize();
        if (wear) {
            return ChipPoint.readOnly(
                    name + subscripts, false, () -> eeprom(variable).wear(address, variable.elementSize()));
        }
        return variable.type() == ScalarType.STRING
                ? text(name + subscripts, variable.form(), address)
                : number(name + subscripts, variable, address);
    }

    private ModuleVariable variable(String name) {
        List<String> names = new ArrayList<>();
        for (ModuleVariable variable : ram.variables()) {
            if (!wear || variable.home() != ModuleVariable.Home.STATIC) {
                if (name.equalsIgnoreCase(variable.name())
                        || name.equalsIgnoreCase(variable.module() + "." + variable.name())) {
                    return variable;
                }
                names.add(variable.name());
            }
        }
        throw new PointException("unknown point " + prefix() + "." + name + ": the program has no such variable "
                + (wear ? "in EEPROM" : "at module level") + (names.isEmpty() ? "" : "; it has ")
                + String.join(", ", names.subList(0, Math.min(names.size(), 12))) + (names.size() > 12 ? ", ..." : ""));
    }

    private static int element(ModuleVariable variable, String name, String subscripts) {
        List<ModuleVariable.Bound> bounds = variable.bounds();
        if (bounds.isEmpty() && !subscripts.isEmpty()) {
            throw new PointException(name + " is not an array");
        }
        String[] indexes = subscripts.endsWith(")")
                ? subscripts.substring(1, subscripts.length() - 1).split(",", -1)
                : new String[0];
        int element = indexes.length == bounds.size() ? 0 : -1;
        for (int i = bounds.size() - 1; i >= 0 && element >= 0; i--) {
            long offset = indexes[i].matches("-?\\d{1,10}")
                    ? Long.parseLong(indexes[i]) - bounds.get(i).low()
                    : -1;
            element = offset < 0 || offset >= bounds.get(i).count()
                    ? -1
                    : element * bounds.get(i).count() + (int) offset;
        }
        if (element < 0) {
            throw new PointException("unknown point " + name + subscripts + ": the array's elements are " + name
                    + bounds.stream()
                            .map(bound -> bound.low() + ".." + (bound.low() + bound.count() - 1))
                            .collect(Collectors.joining(",", "(", ")")));
        }
        return element;
    }

    private Eeprom eeprom(ModuleVariable variable) {
        return variable.home() == ModuleVariable.Home.BLOCK ? eeproms.program() : eeproms.persistent();
    }

    private Point number(String name, ModuleVariable variable, int address) {
        ScalarType type = variable.type();
        Bytes memory = variable.home() == ModuleVariable.Home.STATIC ? ram : eeprom(variable);
        return new ChipPoint(
                name,
                false,
                () -> type.decode(memory.get(address, type.size)),
                value -> type == ScalarType.SINGLE
                        ? (Object) Values.real(name, value)
                        : (Object) Values.integer(name, value, type.min, type.max),
                value -> memory.put(address, type.size, type.encode((Number) value)));
    }

    private Point text(String name, int form, int address) {
        int capacity = Texts.capacity(form);
        return new ChipPoint(
                name,
                false,
                () -> new String(ram.read(address + Boxes.HEADER, Math.min(ram.peek(address), capacity)), ISO_8859_1),
                value -> Texts.fit(Values.text(name, value, capacity), form),
                value -> {
                    ram.poke(address, value.toString().length());
                    ram.write(address + Boxes.HEADER, value.toString().getBytes(ISO_8859_1));
                });
    }
}
