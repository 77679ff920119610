package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.stress.Scale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes whole words and lines of the seeds, which gets past a parser far more often than Jazzer's bytes do. */
class MutantsTest {
    private static final Pattern WORD = Pattern.compile("(?s)\"[^\"\\n]*\"|\\w+[$%@]?|.");
    private static final List<String> EDGES = List.of(
            "0", "-1", "255", "256", "32768", "65536", "2147483647", "-2147483648", "99999999999", "1e39", "\"\"");

    @ParameterizedTest
    @MethodSource("dev.bcl.stress.fuzz.FuzzTest#readers")
    void noMutantThrows(Reader reader, @TempDir Path scratch) throws IOException {
        try (Reading reading = new Reading(reader, scratch)) {
            assertThat(findings(reader, reading)).isEmpty();
        }
    }

    /** The file of an input for each place that throws. */
    private static Map<String, Path> findings(Reader reader, Reading reading) throws IOException {
        List<List<String>> seeds = new ArrayList<>();
        for (byte[] seed : Seeds.of(reader)) {
            if (reading.read(seed)) {
                seeds.add(WORD.matcher(new String(seed, ISO_8859_1))
                        .results()
                        .map(MatchResult::group)
                        .toList());
            }
        }
        assertThat(seeds).as("seeds that the reader accepts").isNotEmpty();
        Random random = new Random(Long.getLong("stress.seed", 1));
        Map<String, Path> findings = new TreeMap<>();
        int mutants = Scale.count("mutants", 20, 20_000);
        int results = 0;
        for (int i = 0; i < mutants; i++) {
            byte[] mutant = String.join("", mutate(seeds, random)).getBytes(ISO_8859_1);
            try {
                results += reading.read(mutant) ? 1 : 0;
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                String place = e.getClass().getSimpleName()
                        + Stream.of(e.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("dev.bcl."))
                                .limit(2)
                                .toList();
                if (!findings.containsKey(place)) {
                    Path home = Files.createDirectories(Path.of("target/fuzz", reader.key()));
                    findings.put(place, Files.write(home.resolve("mutant-" + i), mutant));
                }
            }
        }
        Scale.report(reader.key() + ": " + mutants + " mutants, of which " + results + " gave a result");
        return findings;
    }

    private static List<String> mutate(List<List<String>> seeds, Random random) {
        List<String> words = new ArrayList<>(pick(seeds, random));
        for (int changes = 1 + random.nextInt(3); changes > 0 && !words.isEmpty(); changes--) {
            int at = random.nextInt(words.size());
            List<String> donor = random.nextBoolean() ? List.copyOf(words) : pick(seeds, random);
            switch (random.nextInt(7)) {
                case 0 -> words.remove(at);
                case 1 -> words.add(at, pick(donor, random));
                case 2 -> line(words, at).clear();
                case 3 -> line(words, at).addAll(0, line(donor, random.nextInt(donor.size())));
                case 4 -> words.set(next(words, at, "\\d+"), pick(EDGES, random));
                default ->
                    words.set(
                            next(words, at, "[\\w\"].*"),
                            donor.get(next(donor, random.nextInt(donor.size()), "[\\w\"].*")));
            }
        }
        return words;
    }

    /** The first word from a place on that matches, or else the last of all. */
    private static int next(List<String> words, int from, String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        int at = from;
        while (at < words.size() - 1 && !wanted.matcher(words.get(at)).matches()) {
            at++;
        }
        return at;
    }

    private static List<String> line(List<String> words, int around) {
        return words.subList(words.subList(0, around).lastIndexOf("\n") + 1, next(words, around, "\n") + 1);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
