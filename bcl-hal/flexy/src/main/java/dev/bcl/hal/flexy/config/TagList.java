package dev.bcl.hal.flexy.config;

import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Numerals;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a sheet into tags. Its columns are found by name, and those that are unknown are skipped. */
final class TagList {
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'\\h])\\d{3}((?:\\1\\d{3}){1,12})?((?!\\1)[.,]\\d+)?");

    private final Sheet sheet;
    private final Function<String, TagSetup> known;
    private final Map<TagField, Integer> columns = new EnumMap<>(TagField.class);
    private final Map<String, Long> rowOfName = new HashMap<>();
    private final Map<String, Long> rowOfId = new HashMap<>();

    TagList(Sheet sheet, Function<String, TagSetup> known) {
        this.sheet = sheet;
        this.known = known;
        for (int i = 0; i < sheet.titles().size(); i++) {
            TagField field = TagField.named(sheet.titles().get(i).replaceAll("[\\h_-]", ""));
            if (field != null && TagField.COLUMNS.contains(field) && columns.put(field, i) != null) {
                throw new ConfigException(
                        "the header has the column " + field.title() + " twice, the second time as column " + (i + 1));
            }
        }
    }

    List<TagSetup> read() {
        if (!columns.containsKey(TagField.NAME)) {
            throw new ConfigException("there must be a header with the column Name, as in a var_lst.txt");
        }
        if (sheet.rows().size() > Tags.MAX_TAGS) {
            throw new ConfigException("it has " + sheet.rows().size() + " tags, and a device at most " + Tags.MAX_TAGS);
        }
        return sheet.rows().stream().map(this::tag).toList();
    }

    private TagSetup tag(Sheet.Row row) {
        for (int i = sheet.titles().size(); i < row.cells().size(); i++) {
            if (!row.cell(i).isBlank()) {
                throw sheet.wrong(
                        row,
                        i,
                        "the header has only " + sheet.titles().size()
                                + " columns; a cell that holds the separator must be in quotes");
            }
        }
        TagSetup tag = known.apply(ConfigFiles.deviceText(row.cell(columns.getOrDefault(TagField.NAME, 0))));
        for (Map.Entry<TagField, Integer> column : columns.entrySet()) {
            try {
                tag = with(tag, column.getKey(), row.cell(column.getValue()));
            } catch (IllegalArgumentException e) {
                throw sheet.wrong(row, column.getValue(), e.getMessage());
            }
        }
        unique(rowOfName, tag.name().toUpperCase(Locale.ROOT), row, TagField.NAME);
        if (tag.whole(TagField.ID) > 0) {
            unique(rowOfId, tag.text(TagField.ID), row, TagField.ID);
        }
        return tag;
    }

    /** Applies one cell. Of the columns that hold state, only TagValue is used; the column Type comes before it. */
    private static TagSetup with(TagSetup tag, TagField field, String cell) {
        if (field != TagField.VALUE) {
            return field.isSetting()
                    ? tag.with(field, field.isText() ? ConfigFiles.deviceText(cell) : number(cell))
                    : tag;
        }
        if (tag.type() == TagType.STRING || cell.isBlank()) {
            return tag.with(field, tag.type() == TagType.STRING ? ConfigFiles.deviceText(cell) : "");
        }
        String text =
                number(cell).replace(',', '.').replaceAll("(?i)^true$", "1").replaceAll("(?i)^false$", "0");
        if (Numerals.parse(text) == null) {
            throw new IllegalArgumentException(Errors.quote(cell) + " is not a number");
        }
        return tag.with(field, tag.type().show(tag.type().convert(text)));
    }

    /**
     * Removes thousands separators where they cannot be a decimal mark: {@code 1,250.5}, {@code 1,250,000} and {@code
     * 1'250} lose them, while {@code 1,250} stays and is read as 1.25.
     */
    private static String number(String cell) {
        String text = cell.replace('\u2212', '-').replaceAll("^\\h+|\\h+$", "");
        Matcher grouped = GROUPED.matcher(text);
        boolean certain = grouped.matches()
                && (grouped.group(2) != null || grouped.group(3) != null || !".,".contains(grouped.group(1)));
        return certain ? text.replace(grouped.group(1), "") : text;
    }

    private void unique(Map<String, Long> seen, String key, Sheet.Row row, TagField field) {
        Long first = seen.putIfAbsent(key, row.number());
        if (first != null) {
            throw sheet.wrong(row, columns.getOrDefault(field, 0), "row " + first + " has the same " + field.title());
        }
    }
}
