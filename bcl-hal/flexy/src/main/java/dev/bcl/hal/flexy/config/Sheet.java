package dev.bcl.hal.flexy.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Rows under a header, with semicolons, commas or tabs between the cells. Empty rows are left out. */
record Sheet(List<String> titles, List<Sheet.Row> rows) {
    /** A row, with the number of its line in the file. */
    record Row(long number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** A line with the column that names a tag or a user. Rows above it, such as a title, are skipped. */
    private static final Pattern HEADER = Pattern.compile("(?i)(^|[;,\\t])[ \"]*(name|tagname|login)[ \"]*($|[;,\\t])");

    private static final Pattern SEPARATOR_HINT = Pattern.compile("\"?sep=([;,\\t|])\"?[;,]*\\n");

    /**
     * Parses text whose lines end in LF. For row numbers, {@code before} is the number of lines in the file above this
     * text.
     */
    static Sheet parse(String given, int before) {
        Matcher hint = SEPARATOR_HINT.matcher(given);
        boolean hinted = hint.lookingAt();
        String text = hinted ? given.substring(hint.end() - 1) : given;
        char separator = hinted ? hint.group(1).charAt(0) : separator(text);
        try {
            return parse(text, separator, before);
        } catch (ConfigException e) {
            // The device writes a backslash before a quote within a string, where a spreadsheet doubles the quote.
            if (!text.contains("\\\"")) {
                throw e;
            }
            return parse(text.replace("\\\"", "\"\""), separator, before);
        }
    }

    private static char separator(String text) {
        String header = text.lines()
                .filter(line -> HEADER.matcher(line).find())
                .findFirst()
                .orElse("");
        return header.contains(";") ? ';' : header.contains("\t") ? '\t' : header.contains(",") ? ',' : ';';
    }

    private static Sheet parse(String text, char separator, int before) {
        List<Row> rows = new ArrayList<>();
        long number = before + 1L;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (rows.isEmpty()
                        ? record.stream().anyMatch(cell -> HEADER.matcher(cell).matches())
                        : record.stream().anyMatch(cell -> !cell.isBlank())) {
                    rows.add(new Row(number, record.toList()));
                }
                number++;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ConfigException(
                    "row " + number + ": a quoted cell is not closed, or has text behind its closing quote");
        }
        return rows.isEmpty()
                ? new Sheet(List.of(), rows)
                : new Sheet(rows.get(0).cells.stream().map(String::strip).toList(), rows.subList(1, rows.size()));
    }

    ConfigException wrong(Row row, int column, @Nullable String why) {
        return new ConfigException("row " + row.number + ", column " + (column + 1)
                + (column < titles.size() ? " (" + titles.get(column) + ")" : "") + ": " + why);
    }
}
