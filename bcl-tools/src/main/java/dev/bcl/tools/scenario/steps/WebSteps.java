package dev.bcl.tools.scenario.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.device.Controller;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.tools.scenario.testbed.Step;
import dev.bcl.tools.scenario.testbed.Testbed;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;

/** The step that calls a device's web server. */
final class WebSteps {
    private static final String TEXTS =
            "{\"anyOf\": [" + StepKind.SCALAR + ", {\"type\": \"array\", \"items\": " + StepKind.SCALAR + "}]}";
    private static final List<String> KEYS =
            List.of("get", "post", "form", "login", "status", "body", "contains", "lacks");
    private static final long USUAL_LIMIT = 70 * Machine.SECOND;

    static final List<StepKind<Step>> KINDS = List.of(new StepKind<>(
            "web",
            "A browser asks the device's web server, and gets the status 200 or the reply that is described.",
            List.of(StepText.WITHIN, StepText.DEVICE),
            true,
            """
            {"anyOf": [{"type": "string"}, {"type": "object", "additionalProperties": false, "properties": {\
            "get": {"type": "string"}, "post": {"type": "string"}, "form": {"type": "string"}, \
            "login": {"type": "string"}, "status": {"type": "integer"}, "body": %s, "contains": %s, "lacks": %s}}]}\
            """.formatted(StepKind.SCALAR, TEXTS, TEXTS),
            text -> new WebSteps(text)::prepare));

    private final StepText text;
    private final Map<String, Node> fields;
    private final String url;
    private final int status;
    private final List<String> contains;
    private final List<String> lacks;
    private final Optional<String> body;
    private final byte[] request;
    private final long within;

    private WebSteps(StepText text) {
        this.text = text;
        fields = text.value() instanceof MappingNode
                ? StepText.fields(text.file(), text.value(), KEYS)
                : Map.of("get", text.value());
        boolean post = fields.containsKey("post");
        if (post == fields.containsKey("get") || (!post && fields.containsKey("form"))) {
            throw text.wrong(text.at(), "give either 'get: /path', or 'post: /path' with any 'form'");
        }
        url = field(post ? "post" : "get").orElseThrow().replaceFirst("^/?", "/");
        String code = field("status").orElse("200");
        if (!code.matches("[1-5]\\d\\d")) {
            throw text.wrong(fields.getOrDefault("status", text.at()), "a status is a number such as 404");
        }
        status = Integer.parseInt(code);
        contains = texts("contains");
        lacks = texts("lacks");
        body = field("body");
        request = request(post);
        within = text.modifiers().containsKey(StepText.WITHIN) ? text.span(StepText.WITHIN) : USUAL_LIMIT;
    }

    private String latin1(Node node) {
        return new String(StepText.bytes(text.file(), node), ISO_8859_1);
    }

    private Optional<String> field(String key) {
        return Optional.ofNullable(fields.get(key)).map(this::latin1);
    }

    private List<String> texts(String key) {
        Node node = fields.get(key);
        return node == null
                ? List.of()
                : text.file().items(node).stream().map(this::latin1).toList();
    }

    private byte[] request(boolean post) {
        StringBuilder out = new StringBuilder(post ? "POST " : "GET ");
        url.chars().forEach(c -> out.append(c > ' ' && c < 0x7F ? Character.toString(c) : "%%%02X".formatted(c)));
        out.append(" HTTP/1.0\r\n");
        field("login")
                .ifPresent(login -> out.append("Authorization: Basic ")
                        .append(Base64.getEncoder().encodeToString(login.getBytes(ISO_8859_1)))
                        .append("\r\n"));
        String form = field("form").orElse("");
        if (post) {
            out.append("Content-Type: application/x-www-form-urlencoded\r\nContent-Length: ")
                    .append(form.length())
                    .append("\r\n");
        }
        return out.append("\r\n").append(form).toString().getBytes(ISO_8859_1);
    }

    private Runnable prepare(Testbed testbed) {
        Controller device = testbed.device(text);
        return () -> {
            try (WebCall call = call(testbed, device)) {
                if (!testbed.runUntil(call::done, within)) {
                    throw new StepFailure(
                            "expected a reply to " + url + StepText.within(within) + ", but none has come");
                }
                check(call.status(), call.body());
            }
        };
    }

    private WebCall call(Testbed testbed, Controller device) {
        try {
            return new WebCall(device, request, testbed::recheck);
        } catch (IllegalArgumentException e) {
            throw text.wrong(text.at(), e.getMessage());
        }
    }

    private void check(int actualStatus, String actual) {
        expect(actualStatus == status, "have the status " + status + ", not " + actualStatus, actual);
        body.ifPresent(whole -> expect(actual.strip().equals(whole.strip()), "be " + quoted(whole), actual));
        contains.forEach(part -> expect(actual.contains(part), "contain " + quoted(part), actual));
        lacks.forEach(part -> expect(!actual.contains(part), "lack " + quoted(part), actual));
    }

    private void expect(boolean holds, String what, String actual) {
        if (!holds) {
            throw new StepFailure("expected the reply to " + url + " to " + what + "; it is " + quoted(actual));
        }
    }

    private static String quoted(String text) {
        return StepText.show(text.getBytes(ISO_8859_1));
    }
}
