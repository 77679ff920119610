package dev.bcl.hal.emacsys;

import dev.bcl.runtime.bepi.IoImage;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import dev.bcl.runtime.points.PointSpace;
import java.util.List;
import java.util.stream.Stream;

/** The terminals of an EMACSYS, and its clocks. */
final class EmacsysPanelModel implements PanelModel {
    private static final int FULL_SCALE = 1023;

    private final PointSpace points;

    EmacsysPanelModel(PointSpace points) {
        this.points = points;
    }

    @Override
    public List<Group> groups() {
        return List.of(
                bank("Inputs", Widget.Kind.SWITCH, "io.Input", IoImage.Bank.INPUT),
                bank("Outputs", Widget.Kind.LAMP, "io.Output", IoImage.Bank.OUTPUT),
                bank("Virtuals", Widget.Kind.FLAG, "io.Virtual", IoImage.Bank.VIRTUAL),
                new Group(
                        "Analogue inputs",
                        Widget.row(Widget.Kind.SLIDER, "io.Analogue", 1, IoImage.ANALOGUES).stream()
                                .map(slider -> slider.range(0, FULL_SCALE))
                                .toList()));
    }

    private static Group bank(String title, Widget.Kind kind, String stem, IoImage.Bank bank) {
        return new Group(title, Widget.row(kind, stem, 1, bank.bits()));
    }

    @Override
    public List<Table> tables() {
        List<List<String>> rows = Stream.of("Tick", "Seconds", "Minutes", "Hours", "Days", "Months", "Years", "Weekday")
                .map(name -> List.of(name, points.find(name).get().toString()))
                .toList();
        return List.of(new Table("Clocks", List.of("Name", "Value"), rows));
    }
}
