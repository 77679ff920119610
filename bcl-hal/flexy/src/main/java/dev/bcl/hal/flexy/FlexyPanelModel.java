package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.link.NetworkLinks;
import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.AlarmStatus;
import dev.bcl.hal.flexy.tags.AlarmType;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.TagKeywords;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.modbus.client.Table;
import dev.bcl.runtime.ewon.script.Globals;
import dev.bcl.runtime.ewon.script.Script;
import dev.bcl.runtime.ewon.streams.Streams;
import dev.bcl.runtime.ewon.timers.Planner;
import dev.bcl.runtime.ewon.timers.Timers;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.panel.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A Flexy's tags with their alarms, its links, and what its script has open, planned and sent. */
final class FlexyPanelModel implements PanelModel {
    private final Script script;
    private final Globals globals;
    private final Timers timers;
    private final Planner planner;
    private final Streams streams;
    private final Tags tags;
    private final TagKeywords tagKeywords;
    private final NetworkLinks links;
    private final Outbox outbox;

    FlexyPanelModel(
            Script script,
            Globals globals,
            Timers timers,
            Planner planner,
            Streams streams,
            Tags tags,
            TagKeywords tagKeywords,
            NetworkLinks links,
            Outbox outbox) {
        this.script = script;
        this.globals = globals;
        this.timers = timers;
        this.planner = planner;
        this.streams = streams;
        this.tags = tags;
        this.tagKeywords = tagKeywords;
        this.links = links;
        this.outbox = outbox;
    }

    @Override
    public List<Group> groups() {
        tagKeywords.bind();
        List<Widget> switches = links.all().stream()
                .map(link -> Widget.of(
                        Widget.Kind.SWITCH,
                        link.point(),
                        link.point().substring("link.".length()).toUpperCase(Locale.ROOT)))
                .toList();
        return List.of(
                new Group(
                        "Tags", tags.all().stream().map(FlexyPanelModel::widget).toList()),
                new Group("Links", switches));
    }

    private static Widget widget(Tag tag) {
        AlarmStatus status = tag.status();
        String alarm = switch (status) {
            case NONE, END -> "";
            case PRE, RTN -> status.name();
            case ALM, ACK -> status + (tag.alarmType() == AlarmType.LEVEL ? "" : " " + tag.alarmType());
        };
        return Widget.of(
                        tag.type() == TagType.BOOLEAN ? Widget.Kind.FLAG : Widget.Kind.FIELD,
                        "tag." + tag.name(),
                        tag.name())
                .withHint(tag.setup().text(TagField.UNIT))
                .withAlarm(alarm, status == AlarmStatus.ALM || status == AlarmStatus.RTN ? "alarm." + tag.name() : "");
    }

    @Override
    public List<Table> tables() {
        List<List<String>> timerRows = new ArrayList<>(timers.describe());
        timerRows.addAll(planner.describe());
        return List.of(
                new Table("Outbox", List.of("Time", "Sent"), outbox.describe()),
                new Table("Timers", List.of("Timer", "Every", "Due in", "Action"), timerRows),
                new Table("Files", List.of("Number", "Opened as"), streams.describe()));
    }

    @Override
    public List<Integer> serialPorts() {
        return List.of(1, 2, 3, 4);
    }

    @Override
    public Optional<List<Variable>> variables() {
        List<Variable> variables = new ArrayList<>();
        globals.forEach((name, sizes) -> variables.add(new Variable(
                name, sizes.stream().map(size -> new Bounds(1, size)).toList())));
        return Optional.of(variables);
    }

    @Override
    public boolean answers(String point) {
        return point.startsWith("alarm.") || point.startsWith("outbox.");
    }

    @Override
    public void keepRunning() {
        script.stayUpWhile(() -> true);
    }
}
