package dev.bcl.tools.panel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields of a request, in UTF-8. */
final class Form {
    private final Map<String, List<String>> fields = new HashMap<>();

    Form(Request request) {
        for (Request.Field field : request.fields()) {
            fields.computeIfAbsent(field.name(), name -> new ArrayList<>())
                    .add(new String(field.value().getBytes(ISO_8859_1), UTF_8));
        }
    }

    List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Empty if it is missing. */
    String optional(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }

    String text(String name) {
        if (all(name).isEmpty()) {
            throw new HttpError(400, "the field '" + name + "' is missing");
        }
        return optional(name);
    }

    /** 0 if it is missing. */
    long number(String name) {
        if (!optional(name).matches("\\d{0,18}")) {
            throw new HttpError(400, "the field '" + name + "' takes a whole number");
        }
        return Long.parseLong("0" + optional(name));
    }
}
