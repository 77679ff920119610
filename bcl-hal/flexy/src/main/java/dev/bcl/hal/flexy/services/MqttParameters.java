package dev.bcl.hal.flexy.services;

import dev.bcl.base.text.Spelling;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What MQTT "setparam" has set, checked and by lower-case name. */
final class MqttParameters {
    /** The parameters that are numbers, with the highest value of each. */
    private static final Map<String, Integer> NUMBERS = Map.of(
            "port",
            0xFFFF,
            "keepalive",
            0xFFFF,
            "cleansession",
            1,
            "log",
            1,
            "maxinflight",
            50,
            "willqos",
            2,
            "willretain",
            1);

    private static final Map<String, List<String>> ALLOWED_WORDS = Map.of(
            "protocolversion",
            List.of("3.1", "3.1.1"),
            "tlsversion",
            List.of("tlsv1", "tlsv1.1", "tlsv1.2", "tlsv1.3"));

    private static final Set<String> TEXTS = Set.of(
            "username",
            "password",
            "cafile",
            "capath",
            "certfile",
            "keyfile",
            "protocolversion",
            "tlsversion",
            "willtopic",
            "willpayload");

    private final Map<String, String> values = new HashMap<>();

    void set(String name, String value) {
        Integer max = NUMBERS.get(name);
        if (max == null && !TEXTS.contains(name)) {
            throw Errors.invalid("MQTT has no parameter " + Errors.quote(name)
                    + Spelling.suggest(
                            name,
                            Stream.concat(NUMBERS.keySet().stream(), TEXTS.stream())
                                    .sorted()
                                    .toList()));
        }
        List<String> allowed = ALLOWED_WORDS.get(name);
        String word = value.strip().toLowerCase(Locale.ROOT);
        if (allowed != null && !allowed.contains(word)) {
            throw Errors.invalid(name + " is one of " + String.join(", ", allowed) + ", not " + Errors.quote(value));
        }
        values.put(
                name,
                allowed != null
                        ? word
                        : max == null ? value : Integer.toString(Errors.within(Any.integer(value), 0, max, name)));
    }

    void clear() {
        values.clear();
    }

    Map<String, String> snapshot() {
        return Map.copyOf(values);
    }
}
