package dev.bcl.base.basicx;

import dev.bcl.base.program.Metadata;
import java.util.ArrayList;
import java.util.List;

/**
 * The memory layout of a compiled BasicX program.
 *
 * @param registers the chip's registers; generated code refers to each by its index here
 * @param variables by memory, with the public ones of each first; the static ones are in the order of the program's globals
 */
public record BasicXMetadata(List<String> registers, List<ModuleVariable> variables) implements Metadata {
    @Override
    public List<List<String>> toRows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(registers);
        for (ModuleVariable variable : variables) {
            rows.add(variable.toRow());
        }
        return rows;
    }

    public static BasicXMetadata fromRows(List<List<String>> rows) {
        List<ModuleVariable> variables = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            variables.add(ModuleVariable.fromRow(row));
        }
        return new BasicXMetadata(rows.get(0), variables);
    }
}
