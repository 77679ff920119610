package dev.bcl.hal.flexy.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.hal.flexy.settings.TagSetup;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
    private static final String CLEAN =
            "\"Id\";\"Name\";\"Description\";\"AlHigh\";\"AlEnabled\"\r\n1;\"Level\";\"Cuve é; \\\"A\\\"\";80.500000;1\r\n2;\"Pump\";\"\";;0\r\n";

    @TempDir
    Path folder;

    private List<Map<String, String>> read(String text, Charset charset) throws IOException {
        return ConfigFiles.read(Files.write(folder.resolve("var_lst.csv"), text.getBytes(charset))).tags().stream()
                .map(TagSetup::given)
                .toList();
    }

    @Test
    void theDevicesOwnFileIsReadByItsColumnNames() throws IOException {
        assertThat(read(CLEAN, ISO_8859_1))
                .containsExactly(
                        Map.of(
                                "Id",
                                "1",
                                "Name",
                                "Level",
                                "Description",
                                "Cuve é; \"A\"",
                                "AlHigh",
                                "80.500000",
                                "AlEnabled",
                                "1"),
                        Map.of("Id", "2", "Name", "Pump"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Id,Name,Description,AlHigh,AlEnabled\n1,Level,\"Cuve é; \"\"A\"\"\",\"80,5\",1\n2,Pump,,,0",
                "\n;;;\n alhigh ;NAME;Extra;Id;AlEnabled;Description;;\r80,5;Level ;x;1,0;TRUE;\"Cuve é; \"\"A\"\"\";;\r;;;;\r\r;Pump;;2\r\u001A",
                "sep=,\r\nName,Id,AlEnabled,AlHigh,Description\r\nLevel,1,1,8.05E+01,\"Cuve é; \"\"A\"\"\"\r\nPump,2,FALSE,,\r\n",
                "Tags of the plant\n\nId, Name, Description, Al High, al_enabled\n1, Level, \"Cuve é; \"\"A\"\"\", 80.5, 1\n2, Pump\n",
                "Id\tName\tDescription\tAlHigh\tAlEnabled\n1\tLevel\tCuve é; \"A\"\t80.5\t1\n2\tPump\n"
            })
    void whatASpreadsheetSavesLoadsTheSame(String saved) throws IOException {
        List<Map<String, String>> clean = read(CLEAN, ISO_8859_1);
        for (Charset charset : List.of(ISO_8859_1, UTF_8, StandardCharsets.UTF_16)) {
            assertThat(read(saved, charset)).as("in %s", charset).isEqualTo(clean);
        }
        assertThat(read("\uFEFF" + saved, UTF_8)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Name;AlHigh//A;high | row 3, column 2 (AlHigh): \"high\" is not a number",
                "Name;Type/A;4 | row 2, column 2 (Type): the types are",
                "Name;AlEnabled/A;2 | row 2, column 2 (AlEnabled)",
                "Id;Name/1;A/2;a | row 3, column 2 (Name): row 2 has the same Name",
                "Id;Name/1;A/1;B | row 3, column 1 (Id)",
                "Id;Name/1; | row 2, column 2 (Name)",
                "Name,AlHigh/A,80,5 | row 2, column 3: the header has only 2 columns",
                "Name;Description/A;\"open | row 2: a quoted cell is not closed",
                "1;Level | must be a header with the column Name",
                ":/:System/A:b/:/:TagList/Name;Coef/A;x | row 7, column 2 (Coef)"
            })
    void aFaultIsNamedByItsRowAndColumn(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), UTF_8))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.250,5|1250.5",
                "1,250.5|1250.5",
                "1 250|1250",
                "1.250.000|1250000",
                "1,250|1.25",
                "\u22121,5|-1.5"
            })
    void marksBetweenThousandsAreLeftOutWhereTheyCanBeNothingElse(String cell, float value) throws IOException {
        assertThat(Float.parseFloat(read("Name;AlHigh\nA;" + cell, UTF_8).get(0).get("AlHigh")))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Уровень",
        "windows-1253, Στάθμη",
        "windows-1250, Przepływomierz",
        "IBM850, Température",
        "IBM437, Füllstand"
    })
    void anotherCodePageIsNoticedAndLosesNoByte(String codePage, String word) throws IOException {
        byte[] file = ("Name;Description\nLevel;" + word).getBytes(Charset.forName(codePage));
        assertThat(CodePage.warning(file, ConfigFiles.text(file)).orElseThrow())
                .startsWith("row 2 has")
                .endsWith("save it as UTF-8");
        assertThat(read(new String(file, ISO_8859_1), ISO_8859_1).get(0))
                .containsEntry("Description", new String(word.getBytes(Charset.forName(codePage)), ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Température créée d’été – 5 m³/h m³h 20°C Größe Ação 3€", "UTF-8, Уровень ÀÉÎÕ"})
    void whatIsReadRightlyGetsNoNotice(String codePage, String words) {
        byte[] file = ("Name;Description\nLevel;" + words).getBytes(Charset.forName(codePage));
        assertThat(CodePage.warning(file, ConfigFiles.text(file))).isEmpty();
    }
}
