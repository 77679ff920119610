package dev.bcl.hal.flexy.servers;

import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Scale;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.modbus.ModbusMap;
import dev.bcl.hal.io.modbus.ModbusRefusal;
import dev.bcl.hal.io.modbus.client.RegisterFormat;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Reporter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The tags with MbsTcpEnabled, as the Modbus server shows them. Input and holding registers show the same tags, and so
 * do coils and discrete inputs.
 */
final class PublishedTags implements ModbusMap, Tags.Listener {
    /** The device's own unit id, and the two that Modbus/TCP reserves for the server itself. */
    private static final Set<Integer> UNITS = Set.of(100, 0, 255);

    private static final int NO_SUCH_UNIT = 11;

    /** The one or two addresses that a tag takes. Of two registers, the first holds the low word. */
    private record Slot(Tag tag, int address, int size, Scale scale) {
        RegisterFormat format(boolean negative) {
            if (size == 1) {
                return negative ? RegisterFormat.INT16 : RegisterFormat.UINT16;
            }
            return RegisterFormat.FLOAT32;
        }

        int[] words() {
            double number = scale.apply(tag.number());
            return format(number < 0).encode(number, true);
        }

        Object value(int[] words, int index) {
            return Scale.valueFor(
                    tag, scale.undo(format(tag.type() != TagType.DWORD).decode(words, index, true)));
        }
    }

    private final Tags tags;
    private final Reporter reporter;
    private final Map<Integer, Slot> registers = new HashMap<>();
    private final Map<Integer, Slot> bits = new HashMap<>();
    private boolean outOfDate = true;

    PublishedTags(Tags tags, Reporter reporter) {
        this.tags = tags;
        this.reporter = reporter;
    }

    @Override
    public void written(Tag tag) {}

    @Override
    public void configured() {
        outOfDate = true;
    }

    private Map<Integer, Slot> slots(int unit, Table table) {
        if (!UNITS.contains(unit)) {
            throw new ModbusRefusal(NO_SUCH_UNIT);
        }
        if (outOfDate) {
            outOfDate = false;
            registers.clear();
            bits.clear();
            tags.all().stream()
                    .filter(tag -> tag.setup().isOn(TagField.MODBUS_ENABLED) && tag.type() != TagType.STRING)
                    .forEach(this::place);
            bits.forEach(registers::putIfAbsent);
        }
        return table.holdsBits() ? bits : registers;
    }

    private void place(Tag tag) {
        TagSetup setup = tag.setup();
        boolean bit = tag.type() == TagType.BOOLEAN;
        Slot slot = new Slot(
                tag,
                setup.whole(TagField.MODBUS_REGISTER) - 1,
                !bit && setup.isOn(TagField.MODBUS_FLOAT) ? 2 : 1,
                bit ? new Scale(1, 0) : Scale.of(setup, TagField.MODBUS_COEFFICIENT, TagField.MODBUS_OFFSET));
        Map<Integer, Slot> table = bit ? bits : registers;
        int last = slot.address + slot.size - 1;
        Slot other = table.getOrDefault(slot.address, table.get(last));
        if (other != null || slot.address < 0 || last > 0xFFFF) {
            reporter.noticeOfDevice("the tag " + tag.name() + " is not published: "
                    + (other != null ? other.tag.name() + " has its register" : "MbsTcpRegister is from 1 to 65536"));
            return;
        }
        table.put(slot.address, slot);
        table.put(last, slot);
    }

    /** The gaps between tags read as 0. */
    @Override
    public int[] read(int unit, Table table, int address, int count) {
        Map<Integer, Slot> slots = slots(unit, table);
        int[] values = new int[count];
        boolean any = false;
        for (int i = 0; i < count; i++) {
            Slot slot = slots.get(address + i);
            any |= slot != null;
            values[i] = slot == null ? 0 : slot.words()[address + i - slot.address];
        }
        if (!any) {
            throw new ModbusRefusal(ModbusRefusal.ILLEGAL_ADDRESS);
        }
        return values;
    }

    @Override
    public void write(int unit, Table table, int address, int[] values) {
        Map<Integer, Slot> slots = slots(unit, table);
        Map<Tag, Object> writes = new LinkedHashMap<>();
        for (int i = 0; i < values.length; ) {
            Slot slot = slots.get(address + i);
            if (slot == null
                    || slot.address != address + i
                    || i + slot.size > values.length
                    || slot.tag.setup().isOn(TagField.READ_ONLY)) {
                throw new ModbusRefusal(ModbusRefusal.ILLEGAL_ADDRESS);
            }
            writes.put(slot.tag, slot.value(values, i));
            i += slot.size;
        }
        try {
            writes.forEach(tags::write);
        } catch (Fault fault) {
            throw new ModbusRefusal(ModbusRefusal.DEVICE_FAILURE);
        }
    }
}
