package dev.bcl.hal.basicx;

import dev.bcl.hal.basicx.pins.Analog;
import dev.bcl.hal.basicx.pins.Pins;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What the web panel shows of a chip: each pin as a lamp or a switch, by its current direction, and the tasks. */
final class ChipPanelModel implements PanelModel {
    private final Pins pins;
    private final Scheduler scheduler;
    private final Ram ram;

    ChipPanelModel(Pins pins, Scheduler scheduler, Ram ram) {
        this.pins = pins;
        this.scheduler = scheduler;
        this.ram = ram;
    }

    @Override
    public List<Group> groups() {
        List<Widget> digital = pins.pinout().bits().keySet().stream()
                .map(pin -> Widget.of(
                        pins.isOutput(pin) ? Widget.Kind.LAMP : Widget.Kind.SWITCH, "pin." + pin, pin.toString()))
                .toList();
        List<Widget> analog = pins.pinout().analogPins().stream()
                .map(pin -> Widget.of(Widget.Kind.SLIDER, "adc." + pin, pin.toString())
                        .range(0, Analog.FULL_SCALE))
                .toList();
        return List.of(new Group("Pins", digital), new Group("Analog inputs", analog));
    }

    @Override
    public List<Table> tables() {
        return List.of(scheduler.table());
    }

    @Override
    public List<Integer> serialPorts() {
        return pins.pinout().hasAdc() ? List.of(1, 3) : List.of(1, 2, 3);
    }

    @Override
    public Optional<List<Variable>> variables() {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return Optional.of(ram.variables().stream()
                .map(variable -> new Variable(
                        seen.add(variable.name()) ? variable.name() : variable.module() + "." + variable.name(),
                        variable.bounds().stream()
                                .map(bound -> new Bounds(bound.low(), bound.low() + bound.count() - 1))
                                .toList()))
                .toList());
    }

    /**
     * Runs console input as a new task, since the code may have to wait and every existing task may be waiting already.
     */
    @Override
    public void runAside(Runnable code) {
        scheduler.start("Console", code);
    }
}
