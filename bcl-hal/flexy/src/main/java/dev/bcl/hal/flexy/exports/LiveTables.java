package dev.bcl.hal.flexy.exports;

import dev.bcl.hal.flexy.link.DeviceInfo;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.AlarmStatus;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.values.Dates;
import java.util.List;

/** The exports of the device's present state. */
final class LiveTables {
    private final Tags tags;
    private final Settings settings;
    private final DeviceInfo deviceInfo;

    LiveTables(Tags tags, Settings settings, DeviceInfo deviceInfo) {
        this.tags = tags;
        this.settings = settings;
        this.deviceInfo = deviceInfo;
    }

    /** The tags that {@code $tn} and {@code $fl} leave. */
    List<Tag> chosen(Descriptor descriptor) {
        String groups = descriptor.get("fl");
        List<Tag> all = descriptor.get("tn").isEmpty() ? tags.all() : List.of(tags.find(descriptor.get("tn")));
        return all.stream()
                .filter(tag -> groups.isEmpty() || tag.setup().isIn(groups))
                .toList();
    }

    String values(Descriptor descriptor, boolean html) {
        ExportTable table =
                new ExportTable(html, List.of("TagId", "TagName", "Value", "AlStatus", "AlType", "Quality"));
        for (Tag tag : chosen(descriptor)) {
            table.row(
                    ExportTable.unquoted(tag.id()),
                    tag.name(),
                    cell(tag, TagField.VALUE),
                    cell(tag, TagField.ALARM_STATUS),
                    cell(tag, TagField.ALARM_TYPE),
                    cell(tag, TagField.QUALITY));
        }
        return table.finish();
    }

    String tagList(List<Tag> chosen, boolean html) {
        ExportTable table = new ExportTable(
                html, TagField.COLUMNS.stream().map(TagField::title).toList());
        for (Tag tag : chosen) {
            table.row(TagField.COLUMNS.stream().map(field -> cell(tag, field)).toArray());
        }
        return table.finish();
    }

    private Object cell(Tag tag, TagField field) {
        String text = tags.field(tag, field);
        return (field == TagField.VALUE ? tag.type() == TagType.STRING : field.isText())
                ? text
                : new ExportTable.Unquoted(text);
    }

    String alarms(Descriptor descriptor, boolean html) {
        ExportTable table = new ExportTable(
                html,
                List.of("TagId", "AlarmTime", "TagName", "AlStatus", "AlType", "StatusTime", "UserAck", "Description"));
        for (Tag tag : chosen(descriptor)) {
            if (tag.status().code() >= AlarmStatus.ALM.code()) {
                table.row(
                        ExportTable.unquoted(tag.id()),
                        Dates.show(tag.alarmTime()),
                        tag.name(),
                        tag.status().name(),
                        tag.alarmType().name(),
                        Dates.show(tag.statusTime()),
                        tag.acknowledgedBy(),
                        tag.setup().text(TagField.DESCRIPTION));
            }
        }
        return table.finish();
    }

    String status(boolean html) {
        return lines(deviceInfo.fields(), html);
    }

    String communication(boolean html) {
        return lines(settings.communication(), html);
    }

    String configuration(boolean html) {
        List<String> titles = List.copyOf(Settings.blankUser().asMap().keySet());
        ExportTable users = new ExportTable(html, titles);
        for (SettingFields user : settings.users()) {
            users.row(titles.stream()
                    .map(title -> title.equals("Id")
                            ? new ExportTable.Unquoted(user.get(title))
                            : shown(title, user.get(title)))
                    .toArray());
        }
        return section("System", html)
                + lines(settings.system(), html)
                + section("TagList", html)
                + tagList(tags.all(), html)
                + section("UserList", html)
                + users.finish();
    }

    private static String section(String name, boolean html) {
        return (html ? "<h2>" + name + "</h2>" : ":" + ExportTable.LINE_END + ":" + name) + ExportTable.LINE_END;
    }

    private static String lines(SettingFields fields, boolean html) {
        ExportTable table = new ExportTable(true, List.of("Key", "Value"));
        StringBuilder text = new StringBuilder();
        fields.asMap().forEach((name, value) -> {
            table.row(name, shown(name, value));
            text.append(ExportTable.oneLine(name + ":" + shown(name, value).replace('\n', '\u00B6')))
                    .append(ExportTable.LINE_END);
        });
        return html ? table.finish() : text.toString();
    }

    /** The device exports passwords only in a cipher of its own, so here they are left out. */
    private static String shown(String name, String value) {
        return Settings.isSecret(name) ? "" : value;
    }
}
