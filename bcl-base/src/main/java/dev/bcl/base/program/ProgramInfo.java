package dev.bcl.base.program;

import static dev.bcl.base.text.TabSeparated.row;

import dev.bcl.base.text.TabSeparated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a generated class says about itself. The class carries this as one string constant.
 *
 * @param files the source files, in the order of their {@link SourceName#base}
 * @param routines for each generated method by name, what the source calls it
 * @param libraries the fields that hold the objects whose built-ins the program calls
 */
public record ProgramInfo(
        String name,
        String dialect,
        ErrorNumbers errorNumbers,
        List<SourceName> files,
        List<Global> globals,
        Map<String, Routine> routines,
        List<String> libraries,
        Metadata metadata) {

    /** The generated class's static method that returns the text, in pieces. */
    public static final String METHOD = "info";

    /** The dialect's numbers for the faults that generated code raises. */
    public record ErrorNumbers(int division, int index, int depth) {}

    /** A source file. Line tables number the lines of all files in one run: this file's line 1 is {@code base + 1}. */
    public record SourceName(String name, int base) {}

    /**
     * A global variable.
     *
     * @param visible false for a variable that the compiler made
     * @param dimensions how many elements an array has in each dimension, or the bytes of a string buffer
     */
    public record Global(String name, boolean visible, String field, List<Integer> dimensions) {}

    /**
     * A generated method.
     *
     * @param title its name in a call chain, such as {@code GOSUB 100}; empty if its caller is the same BASIC routine
     * @param firstLine its lowest line, which restores the bits that a class file's 16-bit line table drops
     */
    public record Routine(String title, int firstLine) {}

    /** The metadata, as the type that the program's dialect has for it. */
    public <M extends Metadata> M metadata(Class<M> type) {
        return type.cast(metadata);
    }

    /** The text that {@link #parse} reads. */
    public String format() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                name,
                dialect,
                metadata.getClass().getName(),
                errorNumbers.division,
                errorNumbers.index,
                errorNumbers.depth));
        for (SourceName file : files) {
            rows.add(row("file", file.name, file.base));
        }
        for (Global global : globals) {
            List<String> fields = row("global", global.name, global.visible, global.field);
            fields.addAll(row(global.dimensions.toArray()));
            rows.add(fields);
        }
        for (Map.Entry<String, Routine> routine : routines.entrySet()) {
            rows.add(row("routine", routine.getKey(), routine.getValue().title, routine.getValue().firstLine));
        }
        for (String library : libraries) {
            rows.add(row("library", library));
        }
        for (List<String> fields : metadata.toRows()) {
            List<String> row = row("metadata");
            row.addAll(fields);
            rows.add(row);
        }
        return TabSeparated.format(rows);
    }

    public static ProgramInfo parse(String text) {
        List<List<String>> rows = TabSeparated.parse(text);
        List<String> head = rows.get(0);
        List<SourceName> files = new ArrayList<>();
        List<Global> globals = new ArrayList<>();
        Map<String, Routine> routines = new LinkedHashMap<>();
        List<String> libraries = new ArrayList<>();
        List<List<String>> metadata = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            switch (row.get(0)) {
                case "file" -> files.add(new SourceName(row.get(1), Integer.parseInt(row.get(2))));
                case "global" ->
                    globals.add(new Global(row.get(1), Boolean.parseBoolean(row.get(2)), row.get(3), numbers(row, 4)));
                case "routine" -> routines.put(row.get(1), new Routine(row.get(2), Integer.parseInt(row.get(3))));
                case "library" -> libraries.add(row.get(1));
                case "metadata" -> metadata.add(row.subList(1, row.size()));
                default -> throw new IllegalArgumentException("unknown row in a program's description: " + row);
            }
        }
        List<Integer> errors = numbers(head, 3);
        return new ProgramInfo(
                head.get(0),
                head.get(1),
                new ErrorNumbers(errors.get(0), errors.get(1), errors.get(2)),
                files,
                globals,
                routines,
                libraries,
                restore(head.get(2), metadata));
    }

    private static Metadata restore(String className, List<List<String>> rows) {
        try {
            return (Metadata)
                    Class.forName(className).getMethod("fromRows", List.class).invoke(null, rows);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot restore the metadata " + className, e);
        }
    }

    private static List<Integer> numbers(List<String> row, int from) {
        List<Integer> numbers = new ArrayList<>();
        for (String field : row.subList(from, row.size())) {
            numbers.add(Integer.parseInt(field));
        }
        return numbers;
    }
}
