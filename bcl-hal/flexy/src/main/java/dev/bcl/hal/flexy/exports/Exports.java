package dev.bcl.hal.flexy.exports;

import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.link.DeviceInfo;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Recorder;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.script.CodeStrings;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.state.State;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the export that a descriptor names. */
public final class Exports {
    /** A descriptor in a text, with the ampersand that makes it an attachment. */
    private static final LazyPattern EMBEDDED = new LazyPattern("(&?)(\\[\\$[a-z]{2}(?:\"[^\"]*+\"|[^\\]])*+])");

    private static final LazyPattern EXPRESSION = new LazyPattern("dt[\"']?SE", Pattern.CASE_INSENSITIVE);

    private static final Map<String, String> FILE_NAMES = Map.ofEntries(
            Map.entry("IV", "inst_val"),
            Map.entry("TL", "var_lst"),
            Map.entry("CF", "config"),
            Map.entry("CC", "comcfg"),
            Map.entry("ES", "estat"),
            Map.entry("AR", "rt_alm"),
            Map.entry("AH", "hst_alm"),
            Map.entry("EV", "events"),
            Map.entry("HL", "irc"),
            Map.entry("HT", "ht"),
            Map.entry("RL", "rt"),
            Map.entry("SE", "script"));

    private final DeviceClock clock;
    private final LiveTables live;
    private final LoggedTables logged;
    private final DeviceFiles files;
    private final CodeStrings strings;

    public Exports(
            DeviceClock clock,
            State state,
            Tags tags,
            Recorder recorder,
            History history,
            Settings settings,
            DeviceInfo deviceInfo,
            DeviceFiles files,
            CodeStrings strings) {
        this.clock = clock;
        this.live = new LiveTables(tags, settings, deviceInfo);
        this.logged = new LoggedTables(clock, state, history, recorder);
        this.files = files;
        this.strings = strings;
    }

    /** Raises an error if the descriptor is wrong. {@code $dtSE} runs program code, so this must be called by a request. */
    public Export make(String text) {
        return make(Descriptor.parse(text));
    }

    /** Whether the descriptors in a text may run program code. */
    public static boolean runsCode(String text) {
        return EXPRESSION.matcher(text).find();
    }

    public Export make(Descriptor descriptor) {
        if (descriptor.has("ct") && !descriptor.get("ct").equalsIgnoreCase("G")) {
            throw Errors.invalid("$ct takes G, not " + Errors.quote(descriptor.get("ct")));
        }
        Export plain = plain(descriptor);
        if (!descriptor.has("ct")) {
            return plain;
        }
        return new Export(
                descriptor.has("fn") && !descriptor.data().equals("UF")
                        ? plain.name()
                        : plain.name().replaceFirst("(\\.gz)?$", ".gz"),
                "application/gzip",
                BinaryExport.gzip(plain.content()));
    }

    private Export plain(Descriptor descriptor) {
        String name = descriptor.get("fn");
        if (descriptor.data().equals("UF")) {
            DevicePath source = DevicePath.of(descriptor.has("uf") ? descriptor.get("uf") : name);
            return new Export(
                    descriptor.has("uf") && !name.isEmpty() ? name : source.name(),
                    "application/octet-stream",
                    files.read(source));
        }
        String format = descriptor.data().equals("SE") && !descriptor.format().equals("H") ? "T" : descriptor.format();
        Export made = switch (format) {
            case "T" -> new Export(".txt", "text/plain", content(descriptor, false));
            case "H" -> new Export(".htm", "text/html", content(descriptor, true));
            case "B" ->
                new Export(
                        ".bin",
                        "application/octet-stream",
                        descriptor.data().equals("IV")
                                ? BinaryExport.values(live.chosen(descriptor))
                                : BinaryExport.samples(live.chosen(descriptor), series(descriptor, "IV, HL or RL")));
            case "G" -> new Export(".png", "image/png", Graph.of(series(descriptor, "HL or RL"), clock.seconds()));
            default -> throw Errors.invalid("$ft takes T, H, B or G, not " + Errors.quote(descriptor.get("ft")));
        };
        String defaultName = FILE_NAMES.get(descriptor.data())
                + (descriptor.has("tn") ? "_" + descriptor.get("tn") : "")
                + made.name();
        return new Export(name.isEmpty() ? defaultName : name, made.contentType(), made.content());
    }

    private List<History.Sample> series(Descriptor descriptor, String possible) {
        if (!descriptor.data().equals("HL") && !descriptor.data().equals("RL")) {
            throw Errors.invalid("with $ft" + descriptor.format() + ", $dt takes " + possible);
        }
        return logged.series(descriptor, live.chosen(descriptor));
    }

    private String content(Descriptor descriptor, boolean html) {
        return switch (descriptor.data()) {
            case "IV" -> live.values(descriptor, html);
            case "TL" -> live.tagList(live.chosen(descriptor), html);
            case "CF" -> live.configuration(html);
            case "CC" -> live.communication(html);
            case "ES" -> live.status(html);
            case "AR" -> live.alarms(descriptor, html);
            case "AH" -> logged.alarms(descriptor, live.chosen(descriptor), html);
            case "EV" -> logged.events(descriptor, html);
            case "HL" -> logged.samples(descriptor, live.chosen(descriptor), html);
            case "HT" -> logged.byTime(descriptor, live.chosen(descriptor), html);
            case "RL" -> logged.recent(descriptor, live.chosen(descriptor), html);
            case "SE" -> Any.text(strings.evaluate(descriptor.get("se")));
            default ->
                throw Errors.invalid("$dt takes IV, TL, CF, CC, ES, AR, AH, EV, HL, HT, RL, UF or SE, not "
                        + Errors.quote(descriptor.get("dt")));
        };
    }

    /** Replaces each {@code [$dt...]} in a text by its export. One behind an ampersand goes to {@code attached} instead. */
    public String expand(String text, Consumer<Export> attached) {
        StringBuilder expanded = new StringBuilder();
        int copied = 0;
        for (Matcher found = EMBEDDED.matcher(text); found.find(); ) {
            if (found.group(2).contains("$dt")) {
                Export export = make(found.group(2));
                expanded.append(text, copied, found.start())
                        .append(found.group(1).isEmpty() ? export.content() : "");
                copied = found.end();
                if (!found.group(1).isEmpty()) {
                    attached.accept(export);
                }
            }
        }
        return expanded.append(text, copied, text.length()).toString();
    }
}
