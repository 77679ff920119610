package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SeedsTest {
    @ParameterizedTest
    @EnumSource
    void eachSeedAndFindingGivesAResultOrADiagnostic(Reader reader, @TempDir Path scratch) throws IOException {
        int results = 0;
        try (Reading reading = new Reading(reader, scratch)) {
            for (byte[] seed : Seeds.of(reader)) {
                results += reading.read(seed) ? 1 : 0;
                reading.read(Arrays.copyOf(seed, seed.length / 2));
            }
        }
        assertThat(results).as("seeds that the reader accepts").isPositive();
        assertThat(Keywords.of(reader)).as("Jazzer's dictionary").contains("\"65536\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"EXPORT|$dtIV $ftT|$dtXX", "FLEXY_PAGE|<%#TagSSI,Level%>|<%#TagSSI,Nothing%>"})
    void aDeviceThatIsKeptSeesEachNewInput(Reader reader, String good, String bad, @TempDir Path scratch)
            throws IOException {
        try (Reading reading = new Reading(reader, scratch)) {
            for (String input : List.of(good, bad, good)) {
                assertThat(reading.read(input.getBytes(ISO_8859_1))).as(input).isEqualTo(input.equals(good));
            }
        }
    }
}
