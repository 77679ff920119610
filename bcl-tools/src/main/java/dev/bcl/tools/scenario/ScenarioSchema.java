package dev.bcl.tools.scenario;

import dev.bcl.engine.index.TargetIndex;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.tools.scenario.steps.Steps;
import dev.bcl.tools.scenario.testbed.Step;
import java.util.ArrayList;
import java.util.List;

/** The JSON Schema of a scenario file, for editors. It is made from the options and the kinds of step. */
public final class ScenarioSchema {
    private static final String FRAME = """
            {
              "$schema": "http://json-schema.org/draft-07/schema#",
              "title": "bcl scenario",
              "type": "object",
              "required": ["steps"],
              "additionalProperties": false,
              "properties": {
                "steps": {"type": "array", "minItems": 1, "items": {"$ref": "#/definitions/step"}},
                "devices": {"type": "object", "additionalProperties": {"$ref": "#/definitions/device"}},
                %1$s
              },
              "definitions": {
                "device": {
                  "type": "object",
                  "required": ["program"],
                  "additionalProperties": false,
                  "properties": {
                    %2$s
                  }
                },
                "duration": {"anyOf": [{"const": 0}, {"type": "string", "pattern": "^ *([0-9.]+ *(d|h|m|s|ms|us) *)+$"}]},
                "bytes": {"anyOf": [%3$s, {"type": "object", "required": ["hex"], "additionalProperties": false, "properties": {"hex": %3$s}}]},
                "peer": {
                  "type": "object",
                  "additionalProperties": false,
                  "properties": {
                    "serial": {"type": "integer", "description": "The serial port that it is wired to."},
                    "tcp-server": {"type": "string", "description": "The HOST:PORT at which it takes the device's connection."},
                    "tcp-client": {"type": "integer", "description": "The device's port that it connects to."},
                    "udp": {"type": "string", "description": "Its own HOST:PORT."},
                    "to": {"type": "integer", "description": "The device's UDP port that it sends to."},
                    "replies": {"type": "array", "items": {"type": "object", "required": ["when", "send"], "additionalProperties": false, "properties": {"when": %4$s, "send": %4$s}}}
                  }
                },
                "step": {
                  "anyOf": [
                    %5$s
                  ]
                }
              }
            }
            """;

    private ScenarioSchema() {}

    public static String json() {
        List<String> keys = new ArrayList<>(List.of(
                "\"program\": {\"type\": \"string\", \"description\": \"The program's main file.\"}",
                "\"peers\": " + StepKind.mapOf("{\"$ref\": \"#/definitions/peer\"}"),
                "\"setup\": " + StepKind.mapOf(StepKind.BYTES)));
        TargetIndex.options().stream()
                .filter(option -> option != Option.CONFIG)
                .map(ScenarioSchema::option)
                .forEach(keys::add);
        List<String> steps = new ArrayList<>();
        for (StepKind<Step> kind : Steps.all()) {
            if (kind.schema().contains("\"null\"")) {
                steps.add("{\"const\": " + quote(kind.key()) + "}");
            }
            steps.add(step(kind));
        }
        return FRAME.formatted(
                String.join(",\n    ", keys),
                String.join(",\n        ", keys),
                StepKind.SCALAR,
                StepKind.BYTES,
                String.join(",\n        ", steps));
    }

    private static String option(OptionSpec option) {
        String shape;
        if (option.isSwitch()) {
            shape = "\"type\": \"boolean\"";
        } else if (option == Option.FOR) {
            shape = "\"allOf\": [" + StepKind.DURATION + "]";
        } else if (option.is(Trait.REPEATS)) {
            shape = "\"type\": [\"string\", \"array\", \"object\"]";
        } else {
            shape = option == Option.FILES
                    ? "\"type\": [\"string\", \"object\"]"
                    : "\"type\": [\"string\", \"number\"]";
        }
        return quote(option.key()) + ": {" + shape + ", \"description\": "
                + quote((option.value() + " " + option.help()).strip()) + "}";
    }

    private static String step(StepKind<Step> kind) {
        StringBuilder properties = new StringBuilder(quote(kind.key()) + ": {\"description\": " + quote(kind.summary())
                + ", \"allOf\": [" + kind.schema() + "]}");
        for (String modifier : kind.modifiers()) {
            boolean span = modifier.equals(StepText.WITHIN) || modifier.equals(StepText.FOR);
            properties
                    .append(", ")
                    .append(quote(modifier))
                    .append(": ")
                    .append(span ? StepKind.DURATION : StepKind.SCALAR);
        }
        return "{\"type\": \"object\", \"required\": [" + quote(kind.key())
                + "], \"additionalProperties\": false, \"properties\": {" + properties + "}}";
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
