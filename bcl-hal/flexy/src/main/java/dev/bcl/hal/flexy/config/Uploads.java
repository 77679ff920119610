package dev.bcl.hal.flexy.config;

import dev.bcl.hal.flexy.settings.Configuration;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.code.Fault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Applies the configuration files that are sent to a running device. Each changes only what it names. */
public record Uploads(Settings settings, Tags tags) {
    /** A {@code config.txt} or a tag list. Throws a {@link ConfigException}, having changed nothing, if it is wrong. */
    public void configure(byte[] file) {
        Configuration given = ConfigFiles.parse(ConfigFiles.text(file), Map.of(), this::setupOf);
        if (tags.count()
                        + given.tags().stream()
                                .filter(tag -> tags.named(tag.name()) == null)
                                .count()
                > Tags.MAX_TAGS) {
            throw new ConfigException("a device has at most " + Tags.MAX_TAGS + " tags");
        }
        given.users().forEach(this::configureUser);
        settings.setSystem(merge(settings.system(), given.system()));
        given.tags().forEach(tags::save);
        save();
    }

    private TagSetup setupOf(String name) {
        Tag tag = tags.named(name);
        return tag == null ? TagSetup.BLANK : tag.setup();
    }

    private void configureUser(Map<String, String> given) {
        List<SettingFields> users = settings.users();
        String login = new SettingFields().with(given).get("Login");
        for (int i = 0; i < users.size(); i++) {
            if (users.get(i).get("Login").equalsIgnoreCase(login)) {
                users.set(i, merge(users.get(i), given));
                return;
            }
        }
        users.add(Settings.blankUser()
                .with(Map.of("Id", Integer.toString(users.size() + 1)))
                .with(given));
    }

    /** A {@code comcfg.txt}. */
    public void configureCommunication(byte[] file) {
        settings.setCommunication(merge(settings.communication(), ConfigFiles.pairs(ConfigFiles.text(file))));
        save();
    }

    /** An export leaves secrets out, so a file that was fetched and sent back must not erase them. */
    private static SettingFields merge(SettingFields old, Map<String, String> given) {
        Map<String, String> changes = new LinkedHashMap<>(given);
        changes.entrySet().removeIf(field -> field.getValue().isEmpty() && Settings.isSecret(field.getKey()));
        return old.with(changes);
    }

    private void save() {
        settings.save(tags.all().stream().map(Tag::setup).toList(), tags.isListed());
    }

    /** An {@code inst_val.txt}: writes the tags whose values differ from it. */
    public void setValues(byte[] file) {
        Sheet sheet = Sheet.parse(ConfigFiles.text(file), 0);
        List<String> titles = sheet.titles().stream()
                .map(title -> title.toLowerCase(Locale.ROOT))
                .toList();
        int name = titles.indexOf("tagname");
        int value = titles.indexOf("value");
        if (name < 0 || value < 0) {
            throw new ConfigException("the first row must be a header with the columns TagName and Value");
        }
        Map<Tag, Object> values = new LinkedHashMap<>();
        for (Sheet.Row row : sheet.rows()) {
            Tag tag = tags.named(ConfigFiles.deviceText(row.cell(name)));
            if (tag == null) {
                throw sheet.wrong(row, name, "there is no such tag");
            }
            try {
                values.put(tag, tag.type().read(ConfigFiles.deviceText(row.cell(value))));
            } catch (Fault fault) {
                throw sheet.wrong(row, value, fault.getMessage());
            }
        }
        values.forEach((tag, given) -> {
            if (!given.equals(tag.value()) && !tag.setup().isOn(TagField.READ_ONLY)) {
                tags.write(tag, given);
            }
        });
    }
}
