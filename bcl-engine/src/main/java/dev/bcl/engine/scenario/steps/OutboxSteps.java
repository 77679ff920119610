package dev.bcl.engine.scenario.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.scenario.stage.Stage;
import dev.bcl.engine.scenario.stage.Step;
import dev.bcl.engine.scenario.stage.StepFailure;
import dev.bcl.engine.scenario.stage.StepKind;
import dev.bcl.engine.scenario.stage.StepText;
import dev.bcl.hal.flexy.outbox.Letter;
import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.outbox.SimBroker;
import dev.bcl.runtime.ewon.outside.MqttService;
import dev.bcl.runtime.ewon.services.SmsInbox;
import dev.bcl.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** The steps that read and answer what a Flexy has sent, and that send something to it. */
final class OutboxSteps {
    private static final List<String> WAITS = List.of(StepText.WITHIN, StepText.DEVICE);
    private static final List<Letter.Kind> SERVICES = List.of(Letter.Kind.values());
    private static final String NO_ANSWER = "unreachable";
    private static final int SHOWN = 3;

    static final List<StepKind> KINDS = List.of(
            new StepKind(
                    "expect-sent",
                    "Since its last match, a Flexy has sent something by a service whose fields contain these texts.",
                    WAITS,
                    true,
                    lettersSchema(),
                    OutboxSteps::expectSent),
            new StepKind(
                    "expect-not-sent",
                    "Since its last match, a Flexy has sent nothing by a service, or nothing whose fields contain these texts.",
                    List.of(StepText.FOR, StepText.DEVICE),
                    true,
                    lettersSchema(),
                    OutboxSteps::expectNotSent),
            new StepKind(
                    "answer-http",
                    "Answers a Flexy's HTTP request with a status, headers and a body, or as unreachable.",
                    WAITS,
                    true,
                    either(
                            "{\"const\": \"" + NO_ANSWER + "\"}",
                            object(List.of("status", "body"), ", \"headers\": " + StepKind.mapOf(StepKind.SCALAR))),
                    OutboxSteps::answerHttp),
            new StepKind(
                    "answer-ftp",
                    "Gives the file that a Flexy's GETFTP waits for.",
                    WAITS,
                    true,
                    StepKind.BYTES,
                    text -> answerWithData(text, Letter.Kind.FTP)),
            new StepKind(
                    "answer-io",
                    "Gives the reply that a Flexy's IOSEND waits for.",
                    WAITS,
                    true,
                    StepKind.BYTES,
                    text -> answerWithData(text, Letter.Kind.IO)),
            new StepKind(
                    "deliver-mqtt",
                    "The broker passes a message to a Flexy, which must have subscribed to it unless it is retained.",
                    WAITS,
                    false,
                    object(List.of("topic", "payload", "retain"), ""),
                    OutboxSteps::deliverMqtt),
            new StepKind(
                    "deliver-sms",
                    "A Flexy receives a text message.",
                    List.of(StepText.DEVICE),
                    false,
                    object(List.of("from", "text"), ""),
                    OutboxSteps::deliverSms),
            new StepKind(
                    "wan",
                    "Takes a Flexy's WAN up or down.",
                    List.of(StepText.DEVICE),
                    false,
                    "{\"enum\": [\"up\", \"down\"]}",
                    OutboxSteps::wan));

    /** What the fields of a letter must contain. The empty name stands for any field. */
    private record Wanted(Letter.Kind kind, Map<String, String> texts) implements Predicate<Letter> {
        @Override
        public boolean test(Letter letter) {
            return texts.entrySet().stream()
                    .allMatch(text -> text.getKey().isEmpty()
                            ? letter.values().stream().anyMatch(value -> value.contains(text.getValue()))
                            : letter.get(text.getKey()).contains(text.getValue()));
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

    private OutboxSteps() {}

    private static String object(List<String> keys, String more) {
        return "{\"type\": \"object\", \"additionalProperties\": false, \"properties\": {"
                + keys.stream().map(key -> "\"" + key + "\": " + StepKind.BYTES).collect(Collectors.joining(", "))
                + more + "}}";
    }

    private static String either(String one, String other) {
        return "{\"anyOf\": [" + one + ", " + other + "]}";
    }

    private static String lettersSchema() {
        return either(
                SERVICES.stream()
                        .map(kind -> "\"" + kind.key() + "\"")
                        .collect(Collectors.joining(", ", "{\"enum\": [", "]}")),
                SERVICES.stream()
                        .map(kind -> "\"" + kind.key() + "\": " + either(StepKind.SCALAR, object(kind.fields(), "")))
                        .collect(Collectors.joining(
                                ", ",
                                "{\"type\": \"object\", \"minProperties\": 1, \"additionalProperties\": false, \"properties\": {",
                                "}}")));
    }

    private static String data(StepText text, @Nullable Node node) {
        return node == null ? "" : new String(StepText.bytes(text.file(), node), ISO_8859_1);
    }

    private static List<Wanted> wanted(StepText text) {
        if (!(text.value() instanceof MappingNode)) {
            return List.of(new Wanted(service(text, text.value()), Map.of()));
        }
        List<Wanted> all = new ArrayList<>();
        for (NodeTuple entry : text.entries()) {
            Letter.Kind kind = service(text, entry.getKeyNode());
            Map<String, Node> fields = entry.getValueNode() instanceof MappingNode
                    ? StepText.fields(text.file(), entry.getValueNode(), kind.fields())
                    : Map.of("", entry.getValueNode());
            Map<String, String> texts = new LinkedHashMap<>();
            fields.forEach((name, node) -> texts.put(name, data(text, node)));
            all.add(new Wanted(kind, texts));
        }
        return all;
    }

    private static Letter.Kind service(StepText text, Node node) {
        List<String> keys = SERVICES.stream().map(Letter.Kind::key).toList();
        String name = text.file().text(node);
        if (!keys.contains(name)) {
            throw text.wrong(
                    node,
                    "unknown service '" + name + "': there are " + String.join(", ", keys)
                            + Spelling.suggest(name, keys));
        }
        return SERVICES.get(keys.indexOf(name));
    }

    /** The step's device, which must be a Flexy. */
    private static Controller flexy(StepText text, Stage stage) {
        Controller device = text.device(stage);
        Optional<Boolean> found = device.withPart(Outbox.class, outbox -> {
            outbox.onLetter(stage::poke);
            return true;
        });
        if (found.isEmpty()) {
            throw text.wrong(text.at(), "'" + text.file().text(text.at()) + "' needs a device with the target flexy");
        }
        return device;
    }

    private static <P, T> T with(Controller device, Class<P> part, Function<P, T> action) {
        return device.withPart(part, action).orElseThrow();
    }

    private static Step expectSent(StepText text) {
        List<Wanted> all = wanted(text);
        long within = text.span(StepText.WITHIN);
        return stage -> {
            Controller device = flexy(text, stage);
            return () -> all.forEach(wanted -> {
                if (!stage.runUntil(
                        () -> with(device, Outbox.class, outbox -> outbox.takeThrough(wanted.kind, wanted)), within)) {
                    List<Letter> unread = with(device, Outbox.class, outbox -> outbox.unread(wanted.kind));
                    throw new StepFailure("expected " + wanted + Phrases.within(within) + ", but "
                            + (unread.isEmpty()
                                    ? "none has been sent since the last match"
                                    : "the latest are:"
                                            + unread.stream()
                                                    .skip(Math.max(0, unread.size() - SHOWN))
                                                    .map(letter -> "\n  " + letter)
                                                    .collect(Collectors.joining())));
                }
            });
        };
    }

    private static Step expectNotSent(StepText text) {
        List<Wanted> all = wanted(text);
        long span = text.span(StepText.FOR);
        return stage -> {
            Controller device = flexy(text, stage);
            Supplier<Optional<String>> found = () -> with(
                    device,
                    Outbox.class,
                    outbox -> all.stream()
                            .flatMap(wanted -> outbox.unread(wanted.kind).stream()
                                    .filter(wanted)
                                    .map(letter -> wanted + ", but there is: " + letter))
                            .findFirst());
            return () -> {
                if (stage.runUntil(() -> found.get().isPresent(), span)) {
                    throw new StepFailure("expected no " + found.get().orElse(""));
                }
            };
        };
    }

    private static Step answerHttp(StepText text) {
        if (!(text.value() instanceof MappingNode) && text.text().equals(NO_ANSWER)) {
            return answer(text, Letter.Kind.HTTP, Optional.empty());
        }
        Map<String, Node> fields = StepText.fields(text.file(), text.value(), List.of("status", "headers", "body"));
        String status = fields.containsKey("status") ? data(text, fields.get("status")) : "200";
        if (!status.matches("[1-5]\\d\\d")) {
            throw text.wrong(fields.getOrDefault("status", text.at()), "a status is a number from 100 to 599");
        }
        Map<String, String> headers = new LinkedHashMap<>();
        if (fields.containsKey("headers")) {
            text.file()
                    .entries(fields.get("headers"))
                    .forEach(header -> headers.put(data(text, header.getKeyNode()), data(text, header.getValueNode())));
        }
        return answer(
                text,
                Letter.Kind.HTTP,
                Optional.of(new Outbox.Answer(Integer.parseInt(status), headers, data(text, fields.get("body")))));
    }

    private static Step answerWithData(StepText text, Letter.Kind kind) {
        return answer(text, kind, Optional.of(new Outbox.Answer(0, Map.of(), data(text, text.value()))));
    }

    private static Step answer(StepText text, Letter.Kind kind, Optional<Outbox.Answer> answer) {
        long within = text.span(StepText.WITHIN);
        return stage -> {
            Controller device = flexy(text, stage);
            return () -> {
                if (!stage.runUntil(() -> with(device, Outbox.class, outbox -> outbox.awaitsAnswer(kind)), within)) {
                    throw new StepFailure(
                            "expected an " + kind + " request to answer" + Phrases.within(within) + ", but none waits");
                }
                with(device, Outbox.class, outbox -> {
                    outbox.answer(kind, answer);
                    return true;
                });
            };
        };
    }

    private static Step deliverMqtt(StepText text) {
        Map<String, Node> fields = StepText.fields(text.file(), text.value(), List.of("topic", "payload", "retain"));
        String retain = data(text, fields.get("retain"));
        if (data(text, fields.get("topic")).isEmpty() || !retain.matches("|true|false|0|1")) {
            throw text.wrong(text.value(), "a message needs a topic, and its retain is true or false");
        }
        MqttService.Message message = new MqttService.Message(
                data(text, fields.get("topic")), data(text, fields.get("payload")), 0, retain.matches("true|1"));
        long within = text.span(StepText.WITHIN);
        return stage -> {
            Controller device = flexy(text, stage);
            return () -> {
                if (!stage.runUntil(
                        () -> with(device, SimBroker.class, broker -> broker.publish(message)) || message.retained(),
                        within)) {
                    throw new StepFailure("the device is not connected, or has not subscribed to " + message.topic()
                            + Phrases.within(within));
                }
            };
        };
    }

    private static Step deliverSms(StepText text) {
        Map<String, Node> fields = StepText.fields(text.file(), text.value(), List.of("from", "text"));
        String from = data(text, fields.get("from"));
        String message = data(text, fields.get("text"));
        return stage -> {
            Controller device = flexy(text, stage);
            return () -> with(device, SmsInbox.class, inbox -> {
                inbox.receive(from, message);
                return true;
            });
        };
    }

    private static Step wan(StepText text) {
        String state = text.text();
        if (!state.equals("up") && !state.equals("down")) {
            throw text.wrong(text.value(), "write up or down");
        }
        return stage -> {
            Controller device = flexy(text, stage);
            return () -> device.set("link.wan", state);
        };
    }
}
