package dev.bcl.hal.barix;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.handles.Handles;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import java.util.ArrayList;
import java.util.List;

/** What the web panel shows of a Barix target: its terminals, peripherals, handles and timers. */
final class BarixPanelModel implements PanelModel {
    private static final int FULL_SCALE = 1023;
    private static final int KEYS = 16;

    /** The input value that the vendor's intercom program treats as a pressed button. */
    private static final int PRESSED = 2;

    private final Hardware hardware;
    private final IoRegisters registers;
    private final Handles handles;
    private final Events events;

    BarixPanelModel(Hardware hardware, IoRegisters registers, Handles handles, Events events) {
        this.hardware = hardware;
        this.registers = registers;
        this.handles = handles;
        this.events = events;
    }

    @Override
    public List<Group> groups() {
        return switch (hardware.target()) {
            case Barionet.NAME ->
                List.of(
                        new Group("Inputs", Widget.row(Widget.Kind.SWITCH, "io.", 201, 8)),
                        new Group("Relays", Widget.row(Widget.Kind.LAMP, "io.", 1, 2)),
                        new Group("Outputs", Widget.row(Widget.Kind.LAMP, "io.", 101, 4)),
                        new Group(
                                "Analog inputs",
                                Widget.row(Widget.Kind.SLIDER, "io.", 501, 4).stream()
                                        .map(slider -> slider.range(0, FULL_SCALE))
                                        .toList()),
                        temperatures(),
                        new Group(
                                "Card readers",
                                Widget.row(Widget.Kind.ENTRY, "card.", 1, 2).stream()
                                        .map(reader -> reader.withHint("26:12345"))
                                        .toList()));
            case Barionet50.NAME ->
                List.of(
                        new Group("Inputs", Widget.row(Widget.Kind.SWITCH, "io.", 201, 4)),
                        new Group("Relays", Widget.row(Widget.Kind.LAMP, "io.", 1, 4)),
                        temperatures());
            case AudioDevice.NAME -> audio();
            default -> List.of();
        };
    }

    /** A slider for each slot up to the last attached sensor, and one for the next free slot. */
    private Group temperatures() {
        int slots = 1;
        for (int slot = 1; slot < 50; slot++) {
            slots = registers.held(650 + slot) != 0 ? slot + 1 : slots;
        }
        return new Group(
                "Temperatures",
                Widget.row(Widget.Kind.SLIDER, "temp.", 1, slots).stream()
                        .map(sensor -> sensor.range(-55, 125).withHint("°C"))
                        .toList());
    }

    private List<Group> audio() {
        int size = handles.stream(-2).size();
        List<Widget> keys = new ArrayList<>();
        for (int key = 0; key < KEYS; key++) {
            keys.add(Widget.of(Widget.Kind.BUTTON, "key." + key, Integer.toString(key)));
        }
        return List.of(
                new Group(
                        "Display",
                        Widget.row(Widget.Kind.LINE, "display.", 1, size >> 8).stream()
                                .map(line -> line.range(0, size & 0xFF))
                                .toList()),
                new Group("Keys", keys),
                new Group(
                        "Buttons",
                        Widget.row(Widget.Kind.BUTTON, "io.", 201, 2).stream()
                                .map(button -> button.range(0, PRESSED))
                                .toList()),
                new Group("Relay", Widget.row(Widget.Kind.LAMP, "io.", 1, 1)),
                new Group(
                        "Sound",
                        List.of(
                                Widget.of(Widget.Kind.METER, "audio.in.level", "In")
                                        .range(-60, 0)
                                        .withHint("dB"),
                                Widget.of(Widget.Kind.METER, "audio.out.level", "Out")
                                        .range(-60, 0)
                                        .withHint("dB"),
                                Widget.of(Widget.Kind.SLIDER, "audio.tone", "Tone")
                                        .range(0, 4000)
                                        .withHint("Hz"))),
                new Group(
                        "Remote control",
                        List.of(Widget.of(Widget.Kind.ENTRY, "ir.code", "Code").withHint("NE:00FED02F"))));
    }

    @Override
    public List<Table> tables() {
        return List.of(handles.table(), events.table());
    }

    @Override
    public List<Integer> serialPorts() {
        return hardware.has(Features.SERIAL_2) ? List.of(1, 2) : List.of(1);
    }
}
