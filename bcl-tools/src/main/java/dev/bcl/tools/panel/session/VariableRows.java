package dev.bcl.tools.panel.session;

import dev.bcl.engine.device.Controller;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.points.PointException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists the variables of the running program. It is used with control of the device. */
final class VariableRows {
    private static final int MAX_ROWS = 300;
    private static final int MAX_ELEMENTS = 256;
    private static final int MAX_TEXT_LENGTH = 2000;

    private VariableRows() {}

    /** The first of them whose names fit the filter, each opened array followed by its first elements. */
    static List<View.Variable> of(List<PanelModel.Variable> all, Controller device, View.Query query) {
        String filter = query.filter().toLowerCase(Locale.ROOT);
        List<View.Variable> rows = new ArrayList<>();
        all.stream()
                .filter(variable -> variable.name().toLowerCase(Locale.ROOT).contains(filter))
                .limit(MAX_ROWS)
                .forEach(variable -> {
                    String point = "var." + variable.name();
                    if (variable.bounds().isEmpty()) {
                        value(device, point)
                                .ifPresent(value -> rows.add(
                                        new View.Variable(point, variable.name(), Optional.of(value), "", false)));
                        return;
                    }
                    String size = variable.bounds().stream()
                            .map(bound -> bound.first() + "…" + bound.last())
                            .collect(Collectors.joining(", "));
                    rows.add(new View.Variable(point + "()", variable.name(), Optional.empty(), size, false));
                    if (query.opened().contains(point + "()")) {
                        subscripts(variable.bounds())
                                .forEach(index -> rows.add(new View.Variable(
                                        point + index, index, value(device, point + index), "", true)));
                    }
                });
        return rows;
    }

    /** Where a board does not list them, each visible global is one, and arrays start at 0. */
    static List<PanelModel.Variable> declared(Instance program) {
        return program.cells().stream()
                .filter(Cell::isVisible)
                .map(cell -> new PanelModel.Variable(
                        cell.name(),
                        cell.get() != null && cell.get().getClass().isArray()
                                ? cell.dimensions().stream()
                                        .map(count -> new PanelModel.Bounds(0, count - 1))
                                        .toList()
                                : List.of()))
                .toList();
    }

    private static List<String> subscripts(List<PanelModel.Bounds> bounds) {
        List<String> indexes = List.of("");
        for (PanelModel.Bounds bound : bounds) {
            indexes = indexes.stream()
                    .flatMap(outer -> IntStream.rangeClosed(bound.first(), bound.last())
                            .limit(MAX_ELEMENTS)
                            .mapToObj(index -> outer + "," + index))
                    .limit(MAX_ELEMENTS)
                    .toList();
        }
        return indexes.stream().map(index -> "(" + index.substring(1) + ")").toList();
    }

    /** Nothing for a point that does not exist, as after the program has changed. */
    static Optional<Object> value(Controller device, String point) {
        try {
            Object value = device.get(point);
            return Optional.of(
                    value instanceof String text && text.length() > MAX_TEXT_LENGTH
                            ? text.substring(0, MAX_TEXT_LENGTH) + "…"
                            : value);
        } catch (PointException e) {
            return Optional.empty();
        }
    }
}
