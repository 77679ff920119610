package dev.bcl.tools.scenario.steps;

import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.runtime.points.Values;
import dev.bcl.tools.scenario.testbed.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.snakeyaml.engine.v2.nodes.Node;

/** The steps that play and check timed changes of a bit, exactly to the microsecond. */
final class PulseSteps {
    private static final int MAX_EDGES = 100_000;
    private static final int SHOWN = 8;
    private static final String SCHEMA = """
            {"type": "object", "required": ["point", "widths"], "additionalProperties": false, "properties": {
            "point": {"type": "string"}, "level": {"enum": [0, 1]},
            "widths": {"anyOf": [%1$s, {"type": "array", "minItems": 1, "items": %1$s}]}, %2$s}}""";

    static final List<StepKind<Step>> KINDS = List.of(
            new StepKind<>(
                    "pulse",
                    "Has a point go to a level, and change again after each width. No time passes in this step.",
                    List.of(),
                    false,
                    schema("\"after\": " + StepKind.DURATION + ", \"repeat\": {\"type\": \"integer\", \"minimum\": 1}"),
                    PulseSteps::play),
            new StepKind<>(
                    "expect-pulse",
                    "A point goes to a level, and changes again after each width.",
                    List.of(StepText.WITHIN),
                    true,
                    schema("\"tolerance\": " + StepKind.DURATION),
                    PulseSteps::expect));

    /** The first width is spent at the level, the second at the other, and so on. */
    private record Train(Node point, int level, List<Long> widths, Map<String, Node> fields) {}

    private record Edge(long time, boolean high) {}

    private PulseSteps() {}

    private static String schema(String more) {
        return SCHEMA.formatted(StepKind.DURATION, more);
    }

    private static Train train(StepText text, String... more) {
        List<String> known = new ArrayList<>(List.of("point", "level", "widths"));
        known.addAll(List.of(more));
        Map<String, Node> fields = StepText.fields(text.file(), text.value(), known);
        Node point = fields.get("point");
        Node widths = fields.get("widths");
        if (point == null || widths == null || text.file().items(widths).isEmpty()) {
            throw text.wrong(text.at(), "a pulse needs a point and its widths, as in {point: pin.5, widths: 1500us}");
        }
        List<Long> spans =
                text.file().items(widths).stream().map(text::duration).toList();
        return new Train(point, number(text, fields, "level", 0, 1), spans, fields);
    }

    /** 1 if it is not given. */
    private static int number(StepText text, Map<String, Node> fields, String key, int min, int max) {
        Node node = fields.get(key);
        return node == null
                ? 1
                : text.at(node, () -> (int) Values.integer(key, text.file().text(node), min, max));
    }

    private static Step play(StepText text) {
        Train train = train(text, "after", "repeat");
        Node after = train.fields.get("after");
        long delay = after == null ? 0 : text.duration(after);
        int count = train.widths.size() * number(text, train.fields, "repeat", 1, MAX_EDGES / train.widths.size());
        if (train.widths.stream().mapToDouble(width -> (double) width).average().orElseThrow() * count
                > (double) Durations.MAX_NANOS) {
            throw text.wrong(text.at(), "these pulses last longer than a century");
        }
        return testbed -> {
            DeviceGroup.Located point = PointSteps.locate(text, testbed, train.point);
            text.at(train.point, () -> point.device().accept(point.point(), "1"));
            return () -> {
                long time = testbed.group().time() + delay;
                // A train ends at the level opposite to its first.
                for (int edge = 0; edge < count + count % 2; edge++) {
                    point.device().setAt(time, point.point(), (train.level + edge) % 2);
                    time += train.widths.get(edge % train.widths.size());
                }
            };
        };
    }

    private static Step expect(StepText text) {
        Train train = train(text, "tolerance");
        Node given = train.fields.get("tolerance");
        long fixed = given == null ? -1 : text.duration(given);
        long within = text.span(StepText.WITHIN);
        if (within == 0) {
            throw text.wrong(text.at(), "say with 'within' for how long to wait for the pulse");
        }
        return testbed -> {
            DeviceGroup.Located point = PointSteps.locate(text, testbed, train.point);
            return () -> {
                List<Edge> edges = new ArrayList<>();
                boolean[] seen = {false};
                Runnable watch = point.device().watch(point.point(), (name, value, time) -> {
                    edges.add(new Edge(time, !Values.show(value).equals("0")));
                    if (edges.size() > Math.max(SHOWN, train.widths.size()) + 1) {
                        edges.remove(0);
                    }
                    seen[0] |= endsWith(edges, train, fixed);
                    testbed.recheck();
                });
                try {
                    if (!testbed.runUntil(() -> seen[0], within)) {
                        throw failure(text, train, edges, within);
                    }
                } finally {
                    watch.run();
                }
            };
        };
    }

    /** Without a tolerance, a width may be off by a hundredth. */
    private static boolean endsWith(List<Edge> edges, Train train, long tolerance) {
        int first = edges.size() - train.widths.size() - 1;
        boolean fits = first >= 0 && edges.get(first).high == (train.level == 1);
        for (int i = 0; fits && i < train.widths.size(); i++) {
            long wanted = train.widths.get(i);
            long width = edges.get(first + i + 1).time - edges.get(first + i).time;
            fits = Math.abs(width - wanted) <= (tolerance < 0 ? wanted / 100 : tolerance);
        }
        return fits;
    }

    private static StepFailure failure(StepText text, Train train, List<Edge> edges, long within) {
        StringJoiner wanted = new StringJoiner(", ");
        for (int i = 0; i < train.widths.size(); i++) {
            wanted.add(span((train.level + i) % 2 == 1, train.widths.get(i)));
        }
        StringJoiner found = new StringJoiner(", ", "it was last ", "").setEmptyValue("it made no pulse");
        for (int i = 1; i < edges.size(); i++) {
            found.add(span(edges.get(i - 1).high, edges.get(i).time - edges.get(i - 1).time));
        }
        return new StepFailure("expected " + text.file().text(train.point) + " to be " + wanted
                + StepText.within(within) + ", but " + found);
    }

    private static String span(boolean high, long nanos) {
        return (high ? "1 for " : "0 for ") + Math.round((double) nanos / 1000) + "us";
    }
}
