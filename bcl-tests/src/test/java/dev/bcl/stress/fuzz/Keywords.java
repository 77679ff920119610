package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.hal.flexy.settings.TagField;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Jazzer's dictionary for a reader: the words and symbols of its seeds, and the names of its dialect's built-ins. */
final class Keywords {
    private static final Pattern WORD = Pattern.compile("[#$&]?[A-Za-z_][\\w.]{1,30}[$%@!]?|[<>=%#&\\[\\]]{2,3}");
    private static final List<String> EDGES =
            List.of("\n", "-1", "255", "256", "32768", "65536", "2147483647", "-2147483648", "1e39", "\"\"", "()");

    private Keywords() {}

    /** In libFuzzer's format: a quoted string on each line. */
    static List<String> of(Reader reader) throws IOException {
        Set<String> words = new TreeSet<>(EDGES);
        Map<String, Integer> seedsWith = new HashMap<>();
        List<byte[]> seeds = Seeds.small(reader);
        for (byte[] seed : seeds) {
            WORD.matcher(new String(seed, ISO_8859_1))
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .forEach(word -> seedsWith.merge(word, 1, Integer::sum));
        }
        // Among many seeds, a word that only one has is a name of its own.
        seedsWith.values().removeIf(count -> count == 1 && seeds.size() > 20);
        words.addAll(seedsWith.keySet());
        reader.dialect().map(BuiltinIndex::of).orElse(List.of()).stream()
                .map(Builtin::name)
                .filter(name -> !name.startsWith("."))
                .forEach(words::add);
        if (reader == Reader.TAG_LIST) {
            TagField.COLUMNS.forEach(column -> words.add(column.title()));
        }
        return words.stream()
                .map(word -> '"' + word.replace("\"", "\\\"").replace("\n", "\\x0A") + '"')
                .toList();
    }
}
