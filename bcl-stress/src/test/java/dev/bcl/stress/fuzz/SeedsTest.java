package dev.bcl.stress.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeedsTest {
    @ParameterizedTest
    @EnumSource
    void eachSeedAndFindingGivesAResultOrADiagnostic(Reader reader, @TempDir Path scratch) throws IOException {
        int results = 0;
        for (byte[] seed : Seeds.of(reader)) {
            results += reader.read(seed, scratch) ? 1 : 0;
            reader.read(Arrays.copyOf(seed, seed.length / 2), scratch);
        }
        assertThat(results).as("seeds that the reader accepts").isPositive();
    }
}
