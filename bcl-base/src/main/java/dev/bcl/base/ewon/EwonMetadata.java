package dev.bcl.base.ewon;

import static dev.bcl.base.text.TabSeparated.row;

import dev.bcl.base.program.Metadata;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the runtime must know of a compiled eWON program. An entry is the index of one of the program's entry points.
 *
 * @param labels the entry of each global label, by its name in upper case
 * @param actions the entry of each action that the source spells out, by the action's text
 * @param cyclicEntry that of the cyclic section, or {@link #NO_ENTRY} if the section is missing or empty
 * @param tags the tags that the source names; generated code refers to each by its index here
 * @param computesTagNames whether the program also makes up tag names while it runs
 * @param sourceBytes the size of the source on the device, for MEMORY
 */
public record EwonMetadata(
        Map<String, Integer> labels,
        Map<String, Integer> actions,
        int cyclicEntry,
        List<Function> functions,
        List<String> tags,
        boolean computesTagNames,
        long sourceBytes)
        implements Metadata {
    public static final int NO_ENTRY = -1;

    /** The type of a function's parameter. A number by reference keeps the type that the caller's variable has. */
    public enum Parameter {
        INTEGER,
        REAL,
        STRING,
        NUMBER_BY_REFERENCE,
        STRING_BY_REFERENCE
    }

    /**
     * A function, as code in a string calls it.
     *
     * @param name in upper case, with its type sign
     */
    public record Function(String name, int entry, List<Parameter> parameters) {}

    @Override
    public List<List<String>> toRows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(cyclicEntry, computesTagNames, sourceBytes));
        labels.forEach((name, entry) -> rows.add(row("label", name, entry)));
        actions.forEach((text, entry) -> rows.add(row("action", text, entry)));
        for (Function function : functions) {
            List<String> row = row("function", function.name, function.entry);
            row.addAll(row(function.parameters.toArray()));
            rows.add(row);
        }
        tags.forEach(tag -> rows.add(row("tag", tag)));
        return rows;
    }

    public static EwonMetadata fromRows(List<List<String>> rows) {
        Map<String, Integer> labels = new LinkedHashMap<>();
        Map<String, Integer> actions = new LinkedHashMap<>();
        List<Function> functions = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            switch (row.get(0)) {
                case "label" -> labels.put(row.get(1), Integer.valueOf(row.get(2)));
                case "action" -> actions.put(row.get(1), Integer.valueOf(row.get(2)));
                case "function" -> functions.add(function(row));
                case "tag" -> tags.add(row.get(1));
                default -> throw new IllegalArgumentException("unknown row in eWON metadata: " + row);
            }
        }
        List<String> head = rows.get(0);
        return new EwonMetadata(
                labels,
                actions,
                Integer.parseInt(head.get(0)),
                functions,
                tags,
                Boolean.parseBoolean(head.get(1)),
                Long.parseLong(head.get(2)));
    }

    private static Function function(List<String> row) {
        List<Parameter> parameters = new ArrayList<>();
        for (String type : row.subList(3, row.size())) {
            parameters.add(Parameter.valueOf(type));
        }
        return new Function(row.get(1), Integer.parseInt(row.get(2)), parameters);
    }
}
