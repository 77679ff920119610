package dev.bcl.stress.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.CompileException;
import dev.bcl.Device;
import dev.bcl.RunException;
import dev.bcl.stress.Scale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs past each limit, in a heap of 256 MB. */
class LimitsTest {
    private static final int FULL = (8 << 20) - 100;

    @TempDir
    Path folder;

    /** The refusal must hold the pattern {@code words}. */
    record Case(String target, String what, String words, Supplier<String> source) {
        @Override
        public String toString() {
            return target + ", " + what;
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String target : List.of("barionet", "flexy", "bx24", "emacsys")) {
            cases.add(new Case(target, "source size", "8 MiB", () -> " ".repeat(FULL + 101)));
            if (Scale.LONG) {
                cases.add(new Case(target, "lines", "200000", () -> program(target, "a=1\n".repeat(200_001))));
                cases.add(new Case(
                        target,
                        "tokens",
                        "1500000",
                        () -> program(target, lines(180_000, i -> "a=a" + "+a".repeat(20)))));
                cases.add(new Case(
                        target,
                        "one line",
                        "limit of|more than 2000",
                        () -> program(target, "a=1" + "+1".repeat(FULL / 2))));
                cases.add(
                        new Case(target, "errors", "after 200 errors", () -> program(target, ") (\n".repeat(150_000))));
                cases.add(new Case(
                        target, "lines of a file", "1048576", () -> program(target, "a\n".repeat(FULL / 2))));
            }
        }
        cases.addAll(bcl());
        cases.addAll(ewon());
        cases.addAll(basicX());
        cases.addAll(bepi());
        return cases;
    }

    private static List<Case> bcl() {
        String t = "barionet";
        return List.of(
                new Case(t, "brackets", "100", () -> "a=" + brackets(5000)),
                new Case(t, "signs", "1000", () -> "a=" + "-".repeat(5000) + "1"),
                new Case(t, "operands", "1000", () -> "a=1" + "+1".repeat(5000)),
                new Case(t, "blocks", "1000", () -> "IF a THEN\n".repeat(20_000) + "ENDIF\n".repeat(20_000)),
                new Case(t, "loops", "1000", () -> lines(5000, i -> "FOR i" + i + "=1 TO 1") + "NEXT\n".repeat(5000)),
                new Case(
                        t,
                        "macro growth",
                        "20000",
                        () -> "#define M00 1+1\n" + lines(40, i -> "#define M%02d M%02d+M%02d".formatted(i + 1, i, i))
                                + "a=M40"),
                new Case(t, "macros", "2000", () -> lines(3000, i -> "#define M" + i + "X 1")),
                new Case(t, "include depth", "32", () -> "#include \"part0.bas\""),
                new Case(t, "includes", "2000", () -> "#include \"part20.bas\""),
                new Case(t, "variables", "10000", () -> lines(11_000, i -> "DIM v" + i)),
                new Case(t, "array memory", "64 MiB", () -> lines(2000, i -> "DIM v" + i + "(30000)")),
                new Case(t, "string memory", "64 MiB", () -> lines(3000, i -> "DIM v" + i + "$(30000)")),
                new Case(t, "call depth", "23", () -> "10 GOSUB 10"),
                new Case(
                        t,
                        "connections",
                        "0 to 15",
                        () -> "FOR i=0 TO 99\nOPEN \"TCP:0.0.0.0:\"+STR$(1000+i) AS i\nNEXT i"));
    }

    private static List<Case> ewon() {
        String t = "flexy";
        String large = "s$(16000000) = 'x'\n";
        return List.of(
                new Case(t, "brackets", "100", () -> "a=" + brackets(900)),
                new Case(t, "signs", "100", () -> "a=" + "NOT ".repeat(1900) + "1"),
                new Case(t, "operands", "2000", () -> "a=1" + "+1".repeat(5000)),
                new Case(t, "blocks", "1000", () -> "IF a THEN\n".repeat(20_000) + "ENDIF\n".repeat(20_000)),
                new Case(
                        t,
                        "loops",
                        "1000",
                        () -> lines(5000, i -> "FOR i" + i + "% = 1 TO 1")
                                + lines(5000, i -> "NEXT i" + (4999 - i) + "%")),
                new Case(t, "one array", "32 MiB", () -> "DIM a(5000,5000)"),
                new Case(t, "array memory", "32 MiB", () -> lines(200, i -> "DIM a" + i + "(1000000)")),
                new Case(t, "local arrays", "32 MiB", () -> "@down()\nFUNCTION down()\nDIM $a(100000)\n@down()\nENDFN"),
                new Case(t, "one string", "16 MiB", () -> "s$ = 'x'\nmore: s$ = s$ + s$ : GOTO more"),
                new Case(t, "string memory", "32 MiB", () -> large + lines(40, i -> "t" + i + "$ = s$ + 'y'")),
                new Case(
                        t,
                        "growing strings",
                        "32 MiB",
                        () -> "s$(9999) = 'x'\nmore:\n" + lines(40, i -> "t" + i + "$ = t" + i + "$ + s$")
                                + "GOTO more"),
                new Case(
                        t,
                        "local strings",
                        "32 MiB",
                        () -> "s$(99999) = 'x' : @down(s$)\nFUNCTION down($t$)\n@down($t$ + 'y')\nENDFN"),
                new Case(
                        t,
                        "string tags",
                        "32 MiB",
                        () -> "s$(60000) = 'x'\nFOR i% = 1 TO 9999 : SETIO 'T' + STR$ i%, s$ + 'y' : NEXT i%"),
                new Case(t, "variables", "10000", () -> lines(11_000, i -> "v" + i + " = 1")),
                new Case(t, "tags", "10000", () -> lines(11_000, i -> "T" + i + "@ = 1")),
                new Case(
                        t,
                        "many small locals",
                        "32 MiB",
                        () -> "@down()\nFUNCTION down()\n" + lines(100, i -> "$v" + i + "$ = 'x'") + "@down()\nENDFN"),
                new Case(t, "export", "96 MiB", () -> "OPEN 'exp:$dtHT $st_d9000 $in1' FOR BINARY INPUT AS 1"),
                new Case(t, "labels", "10000", () -> lines(11_000, i -> "l" + i + ":")),
                new Case(t, "functions", "10000", () -> lines(11_000, i -> "FUNCTION f" + i + "()\nENDFN")),
                new Case(
                        t,
                        "parameters",
                        "100",
                        () -> "FUNCTION f(" + lines(300, i -> "$p" + i + ",").replace("\n", "") + "$q)\nENDFN"),
                new Case(t, "locals", "1000", () -> "FUNCTION f()\n" + lines(2000, i -> "$v" + i + " = 1") + "ENDFN"),
                new Case(
                        t,
                        "bytes of actions",
                        "32 MiB",
                        () -> "s$(3000000) = 'x'\nFOR i% = 1 TO 20 : SENDSMS '1,gsm,0',s$ + 'y' : NEXT i%"),
                new Case(t, "call depth", "10000", () -> "down: GOSUB down"),
                new Case(t, "depth of code in strings", "while another VAL", () -> "s$ = '1 + VAL s$' : a = VAL s$"),
                new Case(t, "length of code in strings", "65536", () -> "s$(70000) = '1' : a = VAL ('a+' + s$)"),
                new Case(
                        t,
                        "request queue",
                        "128",
                        () -> "T@ = 0 : ONCHANGE 'T','a=1'\nFOR i% = 1 TO 999 : T@ = i% : NEXT i%"),
                new Case(t, "action queue", "1000", () -> "FOR i% = 1 TO 3000 : SENDSMS '1,gsm,0','x' : NEXT i%"),
                new Case(
                        t,
                        "streams",
                        "1 to 8",
                        () -> "FOR i% = 1 TO 99 : OPEN 'tcp:10.0.0.9:7' FOR BINARY OUTPUT AS i% : NEXT i%"));
    }

    private static List<Case> basicX() {
        String t = "bx24";
        return List.of(
                new Case(t, "brackets", "250", () -> program(t, "a=" + brackets(5000))),
                new Case(t, "signs", "250", () -> program(t, "a=" + "Not ".repeat(5000) + "1")),
                new Case(t, "operands", "250", () -> program(t, "a=1" + "+1".repeat(5000))),
                new Case(t, "blocks", "100", () -> program(t, "Do\n".repeat(20_000) + "Loop\n".repeat(20_000))),
                new Case(t, "one array", "4 MiB", () -> "Dim b(1 To 3000, 1 To 3000) As Long\n" + program(t, "")),
                new Case(
                        t,
                        "array memory",
                        "16 MiB",
                        () -> lines(50, i -> "Dim b" + i + "(1 To 1000, 1 To 1000) As Long") + program(t, "")),
                new Case(
                        t,
                        "tasks",
                        "1000",
                        () -> "Dim Stack(1 To 40) As Byte\nSub Rest()\nCall Sleep(100.0)\nEnd Sub\n"
                                + program(t, "Do\nCallTask \"Rest\", Stack\nLoop")),
                new Case(t, "call depth", "2000", () -> program(t, "Call Main")),
                new Case(
                        t,
                        "stack memory",
                        "8 MiB",
                        () -> program(t, "Dim b(1 To 1000, 1 To 1000) As Long\nCall Main\nb(a, a) = 1")),
                new Case(
                        t,
                        "all memory, with addresses",
                        "8 MiB",
                        () -> lines(4, i -> "Dim b" + i + "(1 To 2000, 1 To 2000) As Byte")
                                + program(t, "Dim b(1 To 30000) As Byte\nCall OpenQueue(b, 30000)\nCall Main")));
    }

    private static List<Case> bepi() {
        String t = "emacsys";
        return List.of(
                new Case(t, "operands", "256", () -> program(t, "a=1" + "+1".repeat(500))),
                new Case(t, "blocks", "256", () -> program(t, "if a=1\n".repeat(20_000) + "endif\n".repeat(20_000))),
                new Case(
                        t,
                        "variables",
                        "10000",
                        () -> "Variables\n" + lines(11_000, i -> "u16 v" + i) + "End\nStart\nEnd\n"),
                new Case(
                        t,
                        "array memory",
                        "1048576",
                        () -> "Variables\n" + lines(9000, i -> "u16 v" + i + "[250]") + "End\nStart\nEnd\n"));
    }

    private static String program(String target, String statements) {
        return switch (target) {
            case "bx24" -> "Dim a As Integer\nSub Main()\n" + statements + "\nEnd Sub\n";
            case "emacsys" -> "Variables\nu16 a\nEnd\nStart\n" + statements + "\nEnd\n";
            default -> statements;
        };
    }

    private static String brackets(int depth) {
        return "(".repeat(depth) + "1" + ")".repeat(depth);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theRefusalNamesTheLimit(Case past) throws IOException {
        // Each part includes the next, and from the twentieth on four times.
        for (int i = 0; past.what.startsWith("include") && i <= 45; i++) {
            String include = "#include \"part" + (i + 1) + ".bas\"\n";
            Files.writeString(folder.resolve("part" + i + ".bas"), i == 45 ? "a=1\n" : include.repeat(i < 20 ? 1 : 4));
        }
        Path file = Files.writeString(folder.resolve("past.bas"), past.source.get());
        long start = System.nanoTime();
        String refusal = refusal(past.target, file);
        Scale.timed(past.toString(), start, Duration.ofSeconds(2));
        assertThat(refusal.replace(folder.toString(), "")
                        .replaceAll("past.bas[:\\d]*|(?<=\\d),(?=\\d{3})", "")
                        .lines())
                .anyMatch(Pattern.compile("\\b(" + past.words + ")\\b").asPredicate());
    }

    private static String refusal(String target, Path file) {
        try (Device device = Bcl.compiler()
                .target(target)
                .compile(file)
                .device()
                .virtualClock()
                .build()) {
            device.runFor(Duration.ofMinutes(1));
            return String.join("\n", device.messages());
        } catch (CompileException | RunException | IllegalArgumentException e) {
            return e.getMessage();
        }
    }
}
