package dev.bcl.runtime.ewon.exports;

import dev.bcl.runtime.ewon.clock.DeviceClock;
import dev.bcl.runtime.ewon.config.Settings;
import dev.bcl.runtime.ewon.files.DeviceFiles;
import dev.bcl.runtime.ewon.files.DevicePath;
import dev.bcl.runtime.ewon.history.History;
import dev.bcl.runtime.ewon.link.Information;
import dev.bcl.runtime.ewon.script.CodeStrings;
import dev.bcl.runtime.ewon.tags.Recorder;
import dev.bcl.runtime.ewon.tags.Tags;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.state.State;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the export that a descriptor names. */
public final class Exports {
    /** A descriptor in a text, with the ampersand that makes it an attachment. */
    private static final Pattern EMBEDDED = Pattern.compile("(&?)(\\[\\$[a-z]{2}(?:\"[^\"]*+\"|[^\\]])*+])");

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
            Information information,
            DeviceFiles files,
            CodeStrings strings) {
        this.live = new LiveTables(tags, settings, information);
        this.logged = new LoggedTables(clock, state, history, recorder);
        this.files = files;
        this.strings = strings;
    }

    /** Raises an error if the descriptor is wrong. {@code $dtSE} runs program code, so this must be called by a request. */
    public Export make(String text) {
        return make(Descriptor.parse(text));
    }

    public Export make(Descriptor descriptor) {
        if (descriptor.has("ct")) {
            throw Errors.invalid("exports cannot be compressed with $ct");
        }
        String name = descriptor.get("fn");
        if (descriptor.data().equals("UF")) {
            DevicePath source = DevicePath.of(descriptor.has("uf") ? descriptor.get("uf") : name);
            return new Export(
                    descriptor.has("uf") && !name.isEmpty() ? name : source.name(),
                    "application/octet-stream",
                    files.read(source));
        }
        boolean html = descriptor.format().equals("H");
        if (!html && !descriptor.format().equals("T") && !descriptor.data().equals("SE")) {
            throw Errors.invalid("$ft takes T or H, not " + Errors.quote(descriptor.get("ft")));
        }
        String content = content(descriptor, html);
        String usual = FILE_NAMES.get(descriptor.data())
                + (descriptor.has("tn") ? "_" + descriptor.get("tn") : "")
                + (html ? ".htm" : ".txt");
        return new Export(name.isEmpty() ? usual : name, html ? "text/html" : "text/plain", content);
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
        return EMBEDDED.matcher(text).replaceAll(found -> {
            if (!found.group(2).contains("$dt")) {
                return Matcher.quoteReplacement(found.group());
            }
            Export export = make(found.group(2));
            if (found.group(1).isEmpty()) {
                return Matcher.quoteReplacement(export.content());
            }
            attached.accept(export);
            return "";
        });
    }
}
