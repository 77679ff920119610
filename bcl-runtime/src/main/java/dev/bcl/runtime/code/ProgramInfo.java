package dev.bcl.runtime.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a generated class says about itself. It carries this as text: a line for each fact, with tabs between fields.
 *
 * @param files the source files, in the order of their {@link SourceName#base}
 * @param routines for each generated method by name, what the source calls it
 * @param libraries the fields that hold the objects whose built-ins the program calls
 * @param notes what the front end has to tell its own runtime, without tabs or line breaks
 *
 */
public record ProgramInfo(
        String name,
        String dialect,
        ErrorNumbers errorNumbers,
        List<SourceName> files,
        List<Global> globals,
        Map<String, Routine> routines,
        List<String> libraries,
        List<String> notes) {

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

    /** The text that {@link #parse} reads. */
    public String format() {
        StringBuilder out = new StringBuilder();
        row(out, "program", name, dialect, errorNumbers.division, errorNumbers.index, errorNumbers.depth);
        for (SourceName file : files) {
            row(out, "file", file.name, file.base);
        }
        for (Global global : globals) {
            List<Object> fields = new ArrayList<>(List.of("global", global.name, global.visible, global.field));
            fields.addAll(global.dimensions);
            row(out, fields.toArray());
        }
        for (Map.Entry<String, Routine> routine : routines.entrySet()) {
            row(out, "routine", routine.getKey(), routine.getValue().title, routine.getValue().firstLine);
        }
        for (String library : libraries) {
            row(out, "library", library);
        }
        for (String note : notes) {
            row(out, "note", note);
        }
        return out.toString();
    }

    public static ProgramInfo parse(String text) {
        String[] rows = text.split("\n", 0);
        String[] head = rows[0].split("\t", -1);
        List<SourceName> files = new ArrayList<>();
        List<Global> globals = new ArrayList<>();
        Map<String, Routine> routines = new LinkedHashMap<>();
        List<String> libraries = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int i = 1; i < rows.length; i++) {
            String[] fields = rows[i].split("\t", -1);
            switch (fields[0]) {
                case "file" -> files.add(new SourceName(fields[1], Integer.parseInt(fields[2])));
                case "global" ->
                    globals.add(new Global(fields[1], Boolean.parseBoolean(fields[2]), fields[3], numbers(fields, 4)));
                case "routine" -> routines.put(fields[1], new Routine(fields[2], Integer.parseInt(fields[3])));
                case "library" -> libraries.add(fields[1]);
                case "note" -> notes.add(fields[1]);
                default -> throw new IllegalArgumentException("unknown row in a program's description: " + rows[i]);
            }
        }
        List<Integer> errors = numbers(head, 3);
        return new ProgramInfo(
                head[1],
                head[2],
                new ErrorNumbers(errors.get(0), errors.get(1), errors.get(2)),
                files,
                globals,
                routines,
                libraries,
                notes);
    }

    private static List<Integer> numbers(String[] fields, int from) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = from; i < fields.length; i++) {
            numbers.add(Integer.parseInt(fields[i]));
        }
        return numbers;
    }

    private static void row(StringBuilder out, Object... fields) {
        for (int i = 0; i < fields.length; i++) {
            out.append(fields[i].toString().replace('\t', ' ').replace('\n', ' '));
            out.append(i == fields.length - 1 ? '\n' : '\t');
        }
    }
}
