package dev.bcl.flexy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.docs.Pages;
import dev.bcl.engine.index.BuiltinIndex;
import dev.bcl.frontend.ir.Builtin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Makes the table of keywords from the built-ins' own declarations. With {@code -Dwrite.docs} it also writes the page. */
class KeywordPageTest {
    private static final String HEAD = "| Keyword | State | Form | What it does |\n|---|---|---|---|\n";

    /** The keywords of the maker's reference guide, edition 1.4. */
    private static final List<String> GUIDE = List.of("""
            # // ABS ALMACK ALSTAT AND ASCII BIN$ BNOT CFGSAVE CHR$ CLEAR CLOSE CLS DAY DEC DIM DMSYNC DOW DOY DYNDNS ELSE END
            ENDFN ENDIF EOF ERASE FCNV FOR FS FUNCTION GET GETFTP GETHTTP GETIO GETSYS GO GOSUB GOTO HALT HEX$ IF INSTR INT IOMOD
            IORCV IOSEND LEN LOGEVENT LOGGROUPIO LOGIO LTRIM MEMORY MOD MONTH MQTT NEXT NOT NTPSYNC ONALARM ONCHANGE ONDATE ONERROR
            ONMQTT ONMQTTSTATUS ONPPP ONSMS ONSTATUS ONTIMER ONVPN ONWAN OPEN OR PI PRINT PUT PUTFTP PUTHTTP REBOOT REM RENAME
            REQUESTHTTPX RESPONSEHTTPX RETURN RTRIM SENDMAIL SENDSMS SENDTRAP SETIO SETSYS SETTIME SFMT SGN SQRT STEP STR$ TGET THEN
            TIME$ TO TSET TYPE$ VAL WAIT WOY WRITEEBD XOR""".split("\\s+", 0));

    /** Those that are grammar, and so have no declaration. */
    private static final String GRAMMAR = """
            # | integer # bit | One bit of an integer.
            // REM | // text, REM text | A comment to the end of the line.
            AND OR XOR | a AND b | Combines bit by bit; OR on reals is logical.
            BNOT | BNOT integer | Inverts each bit.
            NOT | NOT number | 1 for 0, and otherwise 0.
            MOD | a MOD b | The remainder of a division.
            DIM | DIM name(size[, size...]) | Makes an array of reals or of strings.
            END | END | Ends the running request.
            FOR TO STEP NEXT | FOR i% = first TO last [STEP n] ... NEXT i% | A loop that runs at least once.
            FUNCTION ENDFN | FUNCTION name[($parameters)] ... ENDFN | Defines a function, which @name calls.
            GOSUB RETURN | GOSUB label ... RETURN | Calls a subroutine, and comes back.
            GOTO | GOTO label | Jumps to a label, which a string may name.
            IF THEN ELSE ENDIF | IF condition THEN ... [ELSE ...] [ENDIF] | Chooses, on one line or over several.
            OPEN | OPEN name$ FOR mode access AS number | Opens a file, an export, a socket or a serial port.
            PRINT | PRINT [#channel,] [AT column, line] items | Writes to the output, or with #0 to a web page.
            PUT | PUT number, items | Writes to what is open.
            """;

    /** What is missing here, for the keywords that need it. */
    private static final Map<String, String> MODELLED = Map.ofEntries(
            Map.entry("CLS", "There is no screen."),
            Map.entry("MEMORY", "The device's limit does not hold here."),
            Map.entry("DMSYNC", "It posts to `DMSyncUrl`, not in the maker's protocol."),
            Map.entry("DYNDNS", "It gets `DynDnsUrl`."),
            Map.entry("SENDSMS", "There is no modem: it goes to `SmsGatewayUrl`, or to the outbox."),
            Map.entry("ONSMS", "There is no modem: messages come from a scenario."),
            Map.entry("ONPPP", "The link is the point `link.ppp`."),
            Map.entry("ONVPN", "The link is the point `link.vpn`."),
            Map.entry("ONWAN", "The link is the point `link.wan`."),
            Map.entry("GETSYS INF", "Those of the hardware are fixed."),
            Map.entry("SETSYS COM", "Only the proxy takes effect."));

    private record Row(String keyword, String form, String summary) {
        String line() {
            String limit = MODELLED.get(keyword);
            return Stream.of(
                            "`" + keyword + "`",
                            limit == null ? "working" : "modelled",
                            "`" + form + "`",
                            limit == null ? summary : summary + " " + limit)
                    .map(cell -> cell.replace("|", "\\|"))
                    .collect(Collectors.joining(" | ", "| ", " |\n"));
        }

        String word() {
            return keyword.split(" ", 2)[0];
        }
    }

    private static Collection<Row> rows() {
        Map<String, Row> rows = new TreeMap<>();
        GRAMMAR.lines().map(line -> line.split(" \\| ", 3)).forEach(cells -> {
            for (String word : cells[0].split(" ", 0)) {
                rows.put(word, new Row(word, cells[1].replace("a AND b", "a " + word + " b"), cells[2]));
            }
        });
        for (Builtin builtin : BuiltinIndex.of("ewon")) {
            if (!builtin.name().startsWith(".") && !builtin.usage().isEmpty()) {
                rows.put(builtin.name(), new Row(builtin.name(), builtin.usage(), builtin.summary()));
            }
        }
        return rows.values();
    }

    @Test
    void noKeywordOfTheGuideIsMissing() {
        assertThat(rows()).extracting(Row::word).containsAll(GUIDE);
        assertThat(rows()).extracting(Row::keyword).containsAll(MODELLED.keySet());
    }

    @Test
    void eachKeywordIsRunByATestProgram() throws IOException {
        StringBuilder programs = new StringBuilder();
        for (String folder : List.of("programs/ewon", "scenarios/ewon", "java/dev/bcl/flexy")) {
            try (Stream<Path> files = Files.walk(Path.of("src/test", folder))) {
                for (Path file : files.filter(path -> path.toString().matches(".*(\\.bas|(?<!KeywordPage)Test\\.java)"))
                        .toList()) {
                    programs.append(Files.readString(file, ISO_8859_1).replaceAll("//.*", "//"))
                            .append('\n');
                }
            }
        }
        assertThat(rows())
                .extracting(Row::keyword)
                .filteredOn(keyword -> !Pattern.compile("(?<![A-Z])" + Pattern.quote(keyword) + "(?![A-Z])")
                        .matcher(programs)
                        .find())
                .isEmpty();
    }

    @Test
    void thePageIsUpToDate() throws IOException {
        Pages.requireEnding(
                "ewon-keywords.md", HEAD + rows().stream().map(Row::line).collect(Collectors.joining()));
    }
}
