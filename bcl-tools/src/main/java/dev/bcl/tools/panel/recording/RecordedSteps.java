package dev.bcl.tools.panel.recording;

import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.tools.debug.LiveCompiler;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The scenario steps for a recording, as text that no longer refers to the device. */
public final class RecordedSteps {
    /** The virtual clock runs a program at the device's speed, which is far slower than the run that was recorded. */
    private static final long SLACK_MILLIS = 5000;

    private static final int MAX_REPLAYS = 25;

    /**
     * A scenario's text.
     *
     * @param passes whether it has been run, and has passed
     * @param note what the user should know about it, or empty
     */
    public record Scenario(String text, boolean passes, String note) {}

    private final List<String> steps = new ArrayList<>();
    private final Set<Integer> serialPorts;
    private final Instant date;
    private final boolean fromTheStart;
    private long cursor;

    /** The steps until a device time, at which some points have these values. */
    public RecordedSteps(Recording recording, long now, Map<String, Object> last) {
        serialPorts = new TreeSet<>(recording.serialPorts);
        date = recording.date;
        fromTheStart = recording.start == 0;
        cursor = recording.start;
        List<Recording.Event> responses = new ArrayList<>();
        for (Recording.Event event : recording.events) {
            if (event.kind() == Recording.Kind.RESPONSE) {
                responses.add(event);
            } else if (event.kind() == Recording.Kind.STOP && recording.stopsMatter) {
                stopAt(event, responses);
            } else if (event.kind() == Recording.Kind.ACTION || recording.stopsMatter) {
                await(responses);
                waitUntil(event.time());
                if (event.kind() == Recording.Kind.ACTION) {
                    steps.add(event.step());
                }
            }
        }
        await(responses);
        if (!last.isEmpty()) {
            waitUntil(now);
            last.forEach((point, value) -> steps.add("expect: " + Yaml.pair(point, value)));
        }
    }

    /** Waiting for the device's responses first could run the program past the breakpoint, so they are checked at it. */
    private void stopAt(Recording.Event stop, List<Recording.Event> responses) {
        steps.add(stop.step() + within(stop.time()));
        for (int i = 0; i < responses.size(); i++) {
            String point = responses.get(i).subject();
            if (point.isEmpty()
                    || responses.stream()
                            .skip(i + 1L)
                            .noneMatch(later -> later.subject().equals(point))) {
                steps.add(responses.get(i).step());
            }
        }
        responses.clear();
    }

    private void await(List<Recording.Event> responses) {
        responses.forEach(response -> steps.add(response.step() + within(response.time())));
        responses.clear();
    }

    private String within(long time) {
        long millis = Math.max(0, time - cursor) / Machine.MILLISECOND;
        cursor = Math.max(cursor, time);
        return "\n    within: " + Yaml.duration((millis + millis / 4 + SLACK_MILLIS) / 1000 * 1000);
    }

    private void waitUntil(long time) {
        long millis = (time - cursor) / Machine.MILLISECOND;
        if (millis > 0) {
            int previous = steps.size() - 1;
            if (previous >= 0 && steps.get(previous).startsWith("wait: ")) {
                millis += Durations.parse(steps.remove(previous).substring("wait: ".length())) / Machine.MILLISECOND;
            }
            steps.add("wait: " + Yaml.duration(millis));
            cursor = time;
        }
    }

    /** For a program whose source is not at hand, so that the scenario cannot be tried. */
    public Scenario untried(String program, String target, RunOptions options) {
        return new Scenario(
                head(Path.of(program), target, options, UnaryOperator.identity()) + body(Map.of()),
                false,
                "A packaged jar cannot try the scenario. Put the path of the source behind 'program'.");
    }

    /**
     * Runs the scenario until it passes. A step that fails becomes a comment: the simulation has no real network, and
     * starts with fresh persistent state.
     *
     * @param beside whether the file is to lie beside the program; otherwise its paths are absolute
     */
    public Scenario tried(LiveCompiler liveCompiler, String target, RunOptions options, boolean beside) {
        UnaryOperator<Path> absolute = path -> path.toAbsolutePath().normalize();
        String head = head(liveCompiler.program(), target, options, absolute);
        Map<Integer, String> failed = new HashMap<>();
        Optional<LiveCompiler.ReplayFailure> failure = liveCompiler.replay(head + body(failed));
        while (failure.isPresent()
                && failed.size() < MAX_REPLAYS
                && !failure.get().message().startsWith("the program failed")) {
            int step = stepAt(failure.get().line() - (int) head.lines().count(), failed);
            if (step < 0
                    || failed.put(
                                    step,
                                    failure.get().message().lines().findFirst().orElse(""))
                            != null) {
                break;
            }
            failure = liveCompiler.replay(head + body(failed));
        }
        Path folder = absolute.apply(liveCompiler.program()).resolveSibling("");
        String text = (beside
                        ? head(liveCompiler.program(), target, options, path -> folder.relativize(absolute.apply(path)))
                        : head)
                + body(failed);
        String note = failed.isEmpty()
                ? ""
                : (failed.size() == 1 ? "One step" : failed.size() + " steps")
                        + " did not repeat in the simulation, and became "
                        + (failed.size() == 1 ? "a comment." : "comments.");
        return new Scenario(
                text,
                failure.isEmpty(),
                failure.map(last -> "It does not pass: " + last.message()).orElse(note));
    }

    /** The step on a line of the body, or -1. */
    private int stepAt(int line, Map<Integer, String> failed) {
        long lines = 0;
        for (int i = 0; line > 0 && i < steps.size(); i++) {
            lines += step(i, failed).lines().count();
            if (lines >= line) {
                return i;
            }
        }
        return -1;
    }

    private String body(Map<Integer, String> failed) {
        return IntStream.range(0, steps.size()).mapToObj(i -> step(i, failed)).collect(Collectors.joining());
    }

    private String step(int index, Map<Integer, String> failed) {
        String why = failed.get(index);
        return why == null
                ? "  - " + steps.get(index) + "\n"
                : "  # Seen on the panel, but not in the simulation: "
                        + why.replaceAll("[\\p{Cc}\\u2028\\u2029]", "?")
                        + "\n  # - " + steps.get(index).replace("\n  ", "\n  # ") + "\n";
    }

    private String head(Path program, String target, RunOptions options, UnaryOperator<Path> located) {
        Function<Path, String> shown = path ->
                Yaml.scalar(located.apply(path).toString().replace('\\', '/').replaceFirst("^$", "."));
        StringBuilder head =
                new StringBuilder("program: " + shown.apply(program) + "\ntarget: " + Yaml.scalar(target) + "\n");
        head.append("start: ")
                .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        date.truncatedTo(ChronoUnit.SECONDS).atZone(options.zone())))
                .append('\n');
        for (OptionSpec option : TargetIndex.options()) {
            String key = option.key();
            String value = options.value(key).orElse(null);
            if (value != null && option.is(Trait.RECORDED)) {
                head.append(key + ": " + Yaml.scalar(value) + "\n");
            } else if (value != null
                    && option.is(Trait.RECORDED_PATH)
                    && !option.value().endsWith("|" + value)) {
                head.append(key + ": " + shown.apply(options.path(key, value)) + "\n");
            }
        }
        list(head, "extension", options.extensions().stream().map(shown).toList());
        list(
                head,
                "set",
                fromTheStart
                        ? options.values(Option.SET.key()).stream()
                                .map(Yaml::scalar)
                                .toList()
                        : List.of());
        if (!serialPorts.isEmpty()) {
            head.append("peers:\n");
            serialPorts.forEach(port -> head.append("  " + Recording.peer(port) + ": {serial: " + port + "}\n"));
        }
        return head.append("steps:\n").toString();
    }

    private static void list(StringBuilder head, String key, List<String> items) {
        if (!items.isEmpty()) {
            head.append(key).append(": [").append(String.join(", ", items)).append("]\n");
        }
    }
}
