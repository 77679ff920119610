package dev.bcl.base.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of fields as text: a line for each row, with tabs between fields. Any field survives the round trip. */
public final class TabSeparated {
    private TabSeparated() {}

    /** A row of the values' texts. */
    public static List<String> row(Object... values) {
        List<String> row = new ArrayList<>();
        for (Object value : values) {
            row.add(value.toString());
        }
        return row;
    }

    public static String format(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                text.append(i == 0 ? "" : "\t")
                        .append(row.get(i)
                                .replace("\\", "\\\\")
                                .replace("\t", "\\t")
                                .replace("\n", "\\n"));
            }
            text.append('\n');
        }
        return text.toString();
    }

    public static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : text.isEmpty() ? new String[0] : text.split("\n", 0)) {
            String[] fields = line.split("\t", -1);
            for (int i = 0; i < fields.length; i++) {
                fields[i] = fields[i].indexOf('\\') < 0 ? fields[i] : fields[i].translateEscapes();
            }
            rows.add(List.of(fields));
        }
        return rows;
    }
}
