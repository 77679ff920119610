package dev.bcl.base.bepi;

import dev.bcl.base.program.Metadata;
import dev.bcl.base.text.TabSeparated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ranges of a BEPI program's variables, against which values from the host are checked.
 *
 * @param maxValues the largest value of each variable, by its name as it is declared
 */
public record BepiMetadata(Map<String, Long> maxValues) implements Metadata {
    @Override
    public List<List<String>> toRows() {
        List<List<String>> rows = new ArrayList<>();
        maxValues.forEach((name, max) -> rows.add(TabSeparated.row(name, max)));
        return rows;
    }

    public static BepiMetadata fromRows(List<List<String>> rows) {
        Map<String, Long> maxValues = new LinkedHashMap<>();
        for (List<String> row : rows) {
            maxValues.put(row.get(0), Long.valueOf(row.get(1)));
        }
        return new BepiMetadata(maxValues);
    }
}
