package dev.bcl.hal.flexy.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A whole configuration, as a file gives it or CFGSAVE keeps it.
 *
 * @param listed whether there is a tag list; without one, a tag is made when it is first named
 */
public record Configuration(
        Map<String, String> system,
        Map<String, String> communication,
        List<Map<String, String>> users,
        List<TagSetup> tags,
        boolean listed) {
    /** The configuration of a device that is fresh from the factory. */
    public static final Configuration NONE = new Configuration(Map.of(), Map.of(), List.of(), List.of(), false);

    /** The configuration as bytes, for the state or for a packaged program. */
    public byte[] pack() {
        List<Map<String, String>> blocks = new ArrayList<>(List.of(
                Map.of("users", Integer.toString(users.size())),
                Map.of("listed", Boolean.toString(listed)),
                system,
                communication));
        blocks.addAll(users);
        tags.forEach(tag -> blocks.add(tag.given()));
        return FieldBlocks.pack(blocks);
    }

    public static Configuration unpack(byte[] record) {
        List<Map<String, String>> blocks = FieldBlocks.unpack(record);
        int firstTag = 4 + Integer.parseInt(blocks.get(0).getOrDefault("users", "0"));
        List<TagSetup> tags = new ArrayList<>();
        for (Map<String, String> block : blocks.subList(firstTag, blocks.size())) {
            TagSetup tag = TagSetup.BLANK;
            for (Map.Entry<String, String> field : block.entrySet()) {
                tag = tag.with(Objects.requireNonNull(TagField.named(field.getKey())), field.getValue());
            }
            tags.add(tag);
        }
        return new Configuration(
                blocks.get(2),
                blocks.get(3),
                blocks.subList(4, firstTag),
                tags,
                Boolean.parseBoolean(blocks.get(1).get("listed")));
    }
}
