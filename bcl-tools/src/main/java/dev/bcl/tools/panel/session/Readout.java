package dev.bcl.tools.panel.session;

import dev.bcl.engine.device.Controller;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import dev.bcl.runtime.points.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads what the page shows of a device: its controls, other points and variables. It is used with control of the device. */
final class Readout {
    private static final int LARGE_GROUP = 40;
    private static final int MAX_CONTROLS = 200;
    private static final int MAX_OTHERS = 24;
    private static final int FALLBACK_CHECKS = 8;

    private final Controller device;
    private final Machine machine;
    private final PanelModel model;

    /** The points that have a control on the panel. The other points that have changed are kept apart. */
    private final Map<String, Widget.Kind> onPanel = new LinkedHashMap<>();

    private final Set<String> others = new LinkedHashSet<>();

    private final Set<String> rechecked = new HashSet<>();

    Readout(Controller device, Machine machine, PanelModel model) {
        this.device = device;
        this.machine = machine;
        this.model = model;
    }

    /** Notes that a point has changed, and says whether it is one that the program drives. */
    boolean changed(String point) {
        if (onPanel.get(point) == Widget.Kind.SWITCH && rechecked.add(point)) {
            // It may be a pin that has become an output.
            groups();
        }
        Widget.Kind kind = onPanel.get(point);
        boolean driven = kind == null ? model.answers(point) : !kind.isInput();
        if (!driven && kind == null && others.size() < MAX_OTHERS) {
            others.add(point);
        }
        return driven;
    }

    /** The value of each control. */
    Map<String, Object> controls() {
        groups();
        return values(List.copyOf(onPanel.keySet()));
    }

    int controlCount() {
        return onPanel.size();
    }

    /** The groups for a new view. */
    List<PanelModel.Group> groups(String filter) {
        rechecked.clear();
        return groups().stream().map(group -> narrowed(group, filter)).toList();
    }

    /** The values of these groups' controls, of the other points that have changed, and of some more. */
    Map<String, Object> values(List<PanelModel.Group> groups, List<String> more) {
        List<String> shown = groups.stream()
                .flatMap(group -> group.controls().stream())
                .map(Widget::point)
                .toList();
        return values(Stream.of(shown, others, more).flatMap(Collection::stream).toList());
    }

    /** The device's own tables, and one of the other points that have changed. */
    List<PanelModel.Table> tables(Map<String, Object> values) {
        List<PanelModel.Table> tables = new ArrayList<>(model.tables());
        tables.add(new PanelModel.Table(
                "Points",
                List.of("Point", "Value"),
                others.stream()
                        .map(point -> List.of(point, Values.show(values.getOrDefault(point, ""))))
                        .toList()));
        return tables;
    }

    /** A few outputs and variables, for a scenario to check when nothing has changed. */
    List<String> worthChecking() {
        return Stream.concat(
                        onPanel.entrySet().stream()
                                .filter(control -> !control.getValue().isInput())
                                .map(Map.Entry::getKey),
                        variables().stream().map(variable -> "var." + variable.name()))
                .limit(FALLBACK_CHECKS)
                .toList();
    }

    List<PanelModel.Group> groups() {
        List<PanelModel.Group> groups = new ArrayList<>(model.groups());
        groups.removeIf(group -> group.controls().isEmpty());
        onPanel.clear();
        groups.forEach(group -> group.controls().forEach(control -> onPanel.put(control.point(), control.kind())));
        others.removeAll(onPanel.keySet());
        return groups;
    }

    /** A large group shows the controls that fit a filter, by their labels or their alarms. */
    private static PanelModel.Group narrowed(PanelModel.Group group, String filter) {
        String wanted = group.controls().size() > LARGE_GROUP ? filter.toLowerCase(Locale.ROOT) : "";
        return new PanelModel.Group(
                group.title(),
                group.controls().stream()
                        .filter(control -> (control.label() + " " + control.alarm())
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                        .limit(MAX_CONTROLS)
                        .toList());
    }

    List<PanelModel.Variable> variables() {
        return model.variables()
                .orElseGet(() -> VariableRows.declared(machine.loaded().orElseThrow()));
    }

    Map<String, Object> scalars() {
        return values(variables().stream()
                .filter(variable -> variable.bounds().isEmpty())
                .map(variable -> "var." + variable.name())
                .toList());
    }

    Map<String, Object> values(List<String> points) {
        Map<String, Object> values = new LinkedHashMap<>();
        points.forEach(point -> VariableRows.value(device, point).ifPresent(value -> values.put(point, value)));
        return values;
    }
}
