package dev.bcl.hal.io.steps;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A kind of step.
 *
 * @param <S> the step that it reads: a {@link TargetStep} if a target declares it
 * @param key what the step starts with
 * @param modifiers the keys that may stand beside it: {@link StepText#WITHIN}, {@link StepText#FOR}, {@link StepText#DEVICE}
 * @param checks whether it expects something; a scenario needs one that does
 * @param schema the JSON Schema of its value
 * @param reader makes the step from its text, or throws {@link StepText#wrong}
 */
public record StepKind<S>(
        String key,
        String summary,
        List<String> modifiers,
        boolean checks,
        String schema,
        Function<StepText, S> reader) {
    /** The schema of one value, which YAML may read as a string, number or boolean. */
    public static final String SCALAR = "{\"type\": [\"string\", \"number\", \"boolean\"]}";

    /** The schema of bytes, as {@link StepText#bytes} reads them. */
    public static final String BYTES = "{\"$ref\": \"#/definitions/bytes\"}";

    public static final String DURATION = "{\"$ref\": \"#/definitions/duration\"}";

    /** The schema of a mapping from names to values of one schema. */
    public static String mapOf(String schema) {
        return "{\"type\": \"object\", \"minProperties\": 1, \"additionalProperties\": " + schema + "}";
    }

    /** The schema of a mapping whose keys take bytes; {@code more} is the JSON of further properties, each behind a comma. */
    public static String object(List<String> keys, String more) {
        return "{\"type\": \"object\", \"additionalProperties\": false, \"properties\": {"
                + keys.stream().map(key -> "\"" + key + "\": " + BYTES).collect(Collectors.joining(", "))
                + more + "}}";
    }

    public static String either(String one, String other) {
        return "{\"anyOf\": [" + one + ", " + other + "]}";
    }
}
