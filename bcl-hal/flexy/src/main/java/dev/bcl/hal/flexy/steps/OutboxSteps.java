package dev.bcl.hal.flexy.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.outbox.OutboxMessage;
import dev.bcl.hal.flexy.outbox.SimBroker;
import dev.bcl.hal.flexy.outside.MqttService;
import dev.bcl.hal.flexy.services.SmsInbox;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.hal.io.steps.TargetStep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;

/** The steps that answer what a Flexy has sent, and that send something to it. */
public final class OutboxSteps {
    static final List<String> WAITS = List.of(StepText.WITHIN, StepText.DEVICE);
    private static final String NO_ANSWER = "unreachable";

    public static final List<StepKind<TargetStep>> KINDS = List.of(
            new StepKind<>(
                    "answer-http",
                    "Answers a Flexy's HTTP request with a status, headers and a body, or as unreachable.",
                    WAITS,
                    true,
                    StepKind.either(
                            "{\"const\": \"" + NO_ANSWER + "\"}",
                            StepKind.object(
                                    List.of("status", "body"), ", \"headers\": " + StepKind.mapOf(StepKind.SCALAR))),
                    OutboxSteps::answerHttp),
            new StepKind<>(
                    "answer-ftp",
                    "Gives the file that a Flexy's GETFTP waits for.",
                    WAITS,
                    true,
                    StepKind.BYTES,
                    text -> answerWithData(text, OutboxMessage.Kind.FTP)),
            new StepKind<>(
                    "answer-io",
                    "Gives the reply that a Flexy's IOSEND waits for.",
                    WAITS,
                    true,
                    StepKind.BYTES,
                    text -> answerWithData(text, OutboxMessage.Kind.IO)),
            new StepKind<>(
                    "deliver-mqtt",
                    "The broker passes a message to a Flexy, which must have subscribed to it unless it is retained.",
                    WAITS,
                    false,
                    StepKind.object(List.of("topic", "payload", "retain"), ""),
                    OutboxSteps::deliverMqtt),
            new StepKind<>(
                    "deliver-sms",
                    "A Flexy receives a text message.",
                    List.of(StepText.DEVICE),
                    false,
                    StepKind.object(List.of("from", "text"), ""),
                    OutboxSteps::deliverSms),
            new StepKind<>(
                    "wan",
                    "Takes a Flexy's WAN up or down.",
                    List.of(StepText.DEVICE),
                    false,
                    "{\"enum\": [\"up\", \"down\"]}",
                    OutboxSteps::wan));

    private OutboxSteps() {}

    static String data(StepText text, @Nullable Node node) {
        return node == null ? "" : new String(StepText.bytes(text.file(), node), ISO_8859_1);
    }

    /** Has a step that waits look again as soon as the device sends something. */
    static void watchOutbox(TargetStep.Subject device) {
        device.withPart(Outbox.class, outbox -> {
            outbox.onMessage(device::recheck);
            return true;
        });
    }

    private static TargetStep answerHttp(StepText text) {
        if (!(text.value() instanceof MappingNode) && text.text().equals(NO_ANSWER)) {
            return answer(text, OutboxMessage.Kind.HTTP, Optional.empty());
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
                OutboxMessage.Kind.HTTP,
                Optional.of(new Outbox.Answer(Integer.parseInt(status), headers, data(text, fields.get("body")))));
    }

    private static TargetStep answerWithData(StepText text, OutboxMessage.Kind kind) {
        return answer(text, kind, Optional.of(new Outbox.Answer(0, Map.of(), data(text, text.value()))));
    }

    private static TargetStep answer(StepText text, OutboxMessage.Kind kind, Optional<Outbox.Answer> answer) {
        long within = text.span(StepText.WITHIN);
        return device -> {
            watchOutbox(device);
            return () -> {
                if (!device.runUntil(
                        () -> device.withPart(Outbox.class, outbox -> outbox.awaitsAnswer(kind)), within)) {
                    throw new StepFailure("expected an " + kind + " request to answer" + StepText.within(within)
                            + ", but none waits");
                }
                device.withPart(Outbox.class, outbox -> {
                    outbox.answer(kind, answer);
                    return true;
                });
            };
        };
    }

    private static TargetStep deliverMqtt(StepText text) {
        Map<String, Node> fields = StepText.fields(text.file(), text.value(), List.of("topic", "payload", "retain"));
        String retain = data(text, fields.get("retain"));
        if (data(text, fields.get("topic")).isEmpty() || !retain.matches("|true|false|0|1")) {
            throw text.wrong(text.value(), "a message needs a topic, and its retain is true or false");
        }
        MqttService.Message message = new MqttService.Message(
                data(text, fields.get("topic")), data(text, fields.get("payload")), 0, retain.matches("true|1"));
        long within = text.span(StepText.WITHIN);
        return device -> {
            watchOutbox(device);
            return () -> {
                if (!device.runUntil(
                        () -> device.withPart(SimBroker.class, broker -> broker.publish(message)) || message.retained(),
                        within)) {
                    throw new StepFailure("the device is not connected, or has not subscribed to " + message.topic()
                            + StepText.within(within));
                }
            };
        };
    }

    private static TargetStep deliverSms(StepText text) {
        Map<String, Node> fields = StepText.fields(text.file(), text.value(), List.of("from", "text"));
        String from = data(text, fields.get("from"));
        String message = data(text, fields.get("text"));
        return device -> {
            watchOutbox(device);
            return () -> device.withPart(SmsInbox.class, inbox -> {
                inbox.receive(from, message);
                return true;
            });
        };
    }

    private static TargetStep wan(StepText text) {
        String state = text.text();
        if (!state.equals("up") && !state.equals("down")) {
            throw text.wrong(text.value(), "write up or down");
        }
        return device -> {
            watchOutbox(device);
            return () -> device.set("link.wan", state);
        };
    }
}
