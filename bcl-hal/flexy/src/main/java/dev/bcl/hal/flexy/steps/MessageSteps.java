package dev.bcl.hal.flexy.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.base.text.Spelling;
import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.outbox.OutboxMessage;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.hal.io.steps.TargetStep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** The steps that check what a Flexy has sent. */
public final class MessageSteps {
    private static final List<OutboxMessage.Kind> SERVICES = List.of(OutboxMessage.Kind.values());

    private static final int SHOWN = 3;

    public static final List<StepKind<TargetStep>> KINDS = List.of(
            new StepKind<>(
                    "expect-sent",
                    "Since its last match, a Flexy has sent something by a service whose fields contain these texts.",
                    OutboxSteps.WAITS,
                    true,
                    messagesSchema(),
                    MessageSteps::expectSent),
            new StepKind<>(
                    "expect-not-sent",
                    "Since its last match, a Flexy has sent nothing by a service, or nothing whose fields contain these texts.",
                    List.of(StepText.FOR, StepText.DEVICE),
                    true,
                    messagesSchema(),
                    MessageSteps::expectNotSent));

    /** What the fields of a message must contain. The empty name stands for any field. */
    private record Wanted(OutboxMessage.Kind kind, Map<String, String> texts) implements Predicate<OutboxMessage> {
        @Override
        public boolean test(OutboxMessage message) {
            return texts.entrySet().stream()
                    .allMatch(text -> text.getKey().isEmpty()
                            ? message.values().stream().anyMatch(value -> value.contains(text.getValue()))
                            : message.get(text.getKey()).contains(text.getValue()));
        }

        @Override
        public String toString() {
            return kind.key()
                    + texts.entrySet().stream()
                            .map(text ->
                                    " with " + StepText.show(text.getValue().getBytes(ISO_8859_1))
                                            + (text.getKey().isEmpty() ? "" : " in its " + text.getKey()))
                            .collect(Collectors.joining(" and"));
        }
    }

    private MessageSteps() {}

    private static String messagesSchema() {
        return StepKind.either(
                SERVICES.stream()
                        .map(kind -> "\"" + kind.key() + "\"")
                        .collect(Collectors.joining(", ", "{\"enum\": [", "]}")),
                SERVICES.stream()
                        .map(kind -> "\"" + kind.key() + "\": "
                                + StepKind.either(StepKind.SCALAR, StepKind.object(kind.fields(), "")))
                        .collect(Collectors.joining(
                                ", ",
                                "{\"type\": \"object\", \"minProperties\": 1, \"additionalProperties\": false, \"properties\": {",
                                "}}")));
    }

    private static List<Wanted> wanted(StepText text) {
        if (!(text.value() instanceof MappingNode)) {
            return List.of(new Wanted(service(text, text.value()), Map.of()));
        }
        List<Wanted> all = new ArrayList<>();
        for (NodeTuple entry : text.entries()) {
            OutboxMessage.Kind kind = service(text, entry.getKeyNode());
            Map<String, Node> fields = entry.getValueNode() instanceof MappingNode
                    ? StepText.fields(text.file(), entry.getValueNode(), kind.fields())
                    : Map.of("", entry.getValueNode());
            Map<String, String> texts = new LinkedHashMap<>();
            fields.forEach((name, node) -> texts.put(name, OutboxSteps.data(text, node)));
            all.add(new Wanted(kind, texts));
        }
        return all;
    }

    private static OutboxMessage.Kind service(StepText text, Node node) {
        List<String> keys = SERVICES.stream().map(OutboxMessage.Kind::key).toList();
        String name = text.file().text(node);
        if (!keys.contains(name)) {
            throw text.wrong(
                    node,
                    "unknown service '" + name + "': there are " + String.join(", ", keys)
                            + Spelling.suggest(name, keys));
        }
        return SERVICES.get(keys.indexOf(name));
    }

    private static TargetStep expectSent(StepText text) {
        List<Wanted> all = wanted(text);
        long within = text.span(StepText.WITHIN);
        return device -> {
            OutboxSteps.watchOutbox(device);
            return () -> all.forEach(wanted -> {
                if (!device.runUntil(
                        () -> device.withPart(Outbox.class, outbox -> outbox.takeThrough(wanted.kind, wanted)),
                        within)) {
                    List<OutboxMessage> unread = device.withPart(Outbox.class, outbox -> outbox.unread(wanted.kind));
                    throw new StepFailure("expected " + wanted + StepText.within(within) + ", but "
                            + (unread.isEmpty()
                                    ? "none has been sent since the last match"
                                    : "the latest are:"
                                            + unread.stream()
                                                    .skip(Math.max(0, unread.size() - SHOWN))
                                                    .map(message -> "\n  " + message)
                                                    .collect(Collectors.joining())));
                }
            });
        };
    }

    private static TargetStep expectNotSent(StepText text) {
        List<Wanted> all = wanted(text);
        long span = text.span(StepText.FOR);
        return device -> {
            OutboxSteps.watchOutbox(device);
            Supplier<Optional<String>> found = () -> device.withPart(
                    Outbox.class,
                    outbox -> all.stream()
                            .flatMap(wanted -> outbox.unread(wanted.kind).stream()
                                    .filter(wanted)
                                    .map(message -> wanted + ", but there is: " + message))
                            .findFirst());
            return () -> {
                if (device.runUntil(() -> found.get().isPresent(), span)) {
                    throw new StepFailure("expected no " + found.get().orElse(""));
                }
            };
        };
    }
}
