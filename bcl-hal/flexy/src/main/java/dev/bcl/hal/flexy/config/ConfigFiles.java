package dev.bcl.hal.flexy.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.text.Encodings;
import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.settings.Configuration;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.io.device.TargetOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a {@code var_lst.txt}, a {@code var_lst.csv}, or a {@code config.txt} with the {@code comcfg.txt} beside it. */
public final class ConfigFiles {

    private static final String OPTION = "tags";

    /** Starts a value of the option that is the configuration itself. No path can hold a zero byte. */
    private static final String INLINE = "\0";

    private static final int MAX_BYTES = 16 << 20;
    private static final LazyPattern SECTION = new LazyPattern("^:(\\w*)[ \\t;]*$\\n?", Pattern.MULTILINE);

    private ConfigFiles() {}

    /** What {@code --tags} names. A file that is missing or wrong is reported as that option's fault. */
    public static Configuration chosen(TargetOptions targetOptions) {
        return chosen(targetOptions, notice -> {});
    }

    /**
     * Reads what {@code --tags} names, and gives {@code notices} a warning if a file seems to be in an unsupported code
     * page.
     */
    public static Configuration chosen(TargetOptions targetOptions, Consumer<String> notices) {
        String value = targetOptions.value(OPTION).orElse(null);
        if (value == null || value.startsWith(INLINE)) {
            return value == null
                    ? Configuration.NONE
                    : Configuration.unpack(Base64.getDecoder().decode(value.substring(INLINE.length())));
        }
        try {
            return read(targetOptions.path(OPTION, value), notices);
        } catch (ConfigException e) {
            throw targetOptions.wrong(OPTION, value, String.valueOf(e.getMessage()));
        }
    }

    /** A value for {@code --tags} that needs no file, for a packaged program. */
    public static String inline(Configuration configuration) {
        return INLINE + Base64.getEncoder().encodeToString(configuration.pack());
    }

    /** Throws a {@link ConfigException} if the file is missing or wrong. */
    public static Configuration read(Path file) {
        return read(file, notice -> {});
    }

    private static Configuration read(Path file, Consumer<String> notices) {
        String text = text(file, notices);
        Path beside = file.resolveSibling("comcfg.txt");
        return parse(
                text,
                isWhole(text) && Files.isRegularFile(beside) ? pairs(text(beside, notices)) : Map.of(),
                name -> TagSetup.BLANK);
    }

    private static boolean isWhole(String text) {
        return text.stripLeading().startsWith(":");
    }

    /**
     * Parses a config.txt or a tag list. Each row is applied on top of the setup that {@code known} gives for the tag's
     * name.
     */
    static Configuration parse(String text, Map<String, String> communication, Function<String, TagSetup> known) {
        boolean whole = isWhole(text);
        Map<String, String> sections = whole ? sections(text) : Map.of("taglist", text);
        String list = sections.get("taglist");
        int before = !whole
                ? 0
                : SECTION.matcher(text)
                        .results()
                        .filter(head -> head.group(1).equalsIgnoreCase("taglist"))
                        .findFirst()
                        .map(head -> (int) text.substring(0, head.end()).lines().count())
                        .orElse(0);
        return new Configuration(
                pairs(sections.getOrDefault("system", "")),
                communication,
                users(sections.getOrDefault("userlist", "")),
                list == null || (whole && list.isBlank())
                        ? List.of()
                        : new TagList(Sheet.parse(list, before), known).read(),
                list != null);
    }

    private static String text(Path file, Consumer<String> notices) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new ConfigException("there is no file " + file);
        } catch (IOException e) {
            throw new ConfigException("cannot read " + file + ": "
                    + (e instanceof AccessDeniedException ? "no permission" : e.getMessage()));
        }
        String text = text(bytes);
        CodePage.warning(bytes, text).ifPresent(warning -> notices.accept(file.getFileName() + ": " + warning));
        return text;
    }

    /**
     * Decodes a file in any supported encoding, and makes its lines end in LF. Throws a {@link ConfigException} if it
     * is no text.
     */
    public static String text(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new ConfigException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        String text = Encodings.decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new ConfigException("it is a workbook, or UTF-16 without a byte-order mark; save it as CSV");
        }
        return text.replace("\u001A", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** By name in lower case. */
    private static Map<String, String> sections(String text) {
        Map<String, String> sections = new HashMap<>();
        Matcher head = SECTION.matcher(text);
        for (boolean found = head.find(); found; ) {
            String name = head.group(1).toLowerCase(Locale.ROOT);
            int start = head.end();
            found = head.find();
            sections.merge(name, text.substring(start, found ? head.start() : text.length()), String::concat);
        }
        if (Stream.of("system", "taglist", "userlist").noneMatch(sections::containsKey)) {
            throw new ConfigException(
                    "a config.txt has the sections :System, :TagList or :UserList, and this has none");
        }
        return sections;
    }

    static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String line : text.split("\n", 0)) {
            String[] halves = deviceText(line).split(":", 2);
            if (halves.length == 2 && !halves[0].isBlank()) {
                pairs.put(halves[0].strip(), halves[1].stripTrailing());
            }
        }
        if (pairs.size() > SettingFields.MAX_FIELDS / 2) {
            throw new ConfigException("it has more than " + SettingFields.MAX_FIELDS / 2 + " settings");
        }
        return pairs;
    }

    private static List<Map<String, String>> users(String text) {
        Sheet sheet = Sheet.parse(text, 0);
        List<Map<String, String>> users = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            Map<String, String> user = new LinkedHashMap<>();
            for (int i = 0; i < Math.min(sheet.titles().size(), SettingFields.MAX_FIELDS / 2); i++) {
                user.put(sheet.titles().get(i), deviceText(row.cell(i)));
            }
            users.add(user);
        }
        return users;
    }

    /**
     * Converts Unicode text to a device string. A character that the device has no byte for is kept in UTF-8, as the
     * device's web interface does.
     */
    public static String deviceText(String text) {
        StringBuilder bytes = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            int code = Character.isBmpCodePoint(point) ? Encodings.deviceByte((char) point) : -1;
            bytes.append(
                    code >= 0
                            ? String.valueOf((char) code)
                            : new String(Character.toString(point).getBytes(UTF_8), ISO_8859_1));
        });
        return bytes.toString();
    }

    /** Converts the bytes that a client has sent, in UTF-8 or in the device's encoding, to a device string. */
    public static String fromClient(String bytes) {
        return deviceText(Encodings.decode(bytes.getBytes(ISO_8859_1)));
    }
}
