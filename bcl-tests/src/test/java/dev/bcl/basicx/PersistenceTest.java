package dev.bcl.basicx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersistenceTest {
    @TempDir
    Path folder;

    private Device.Builder chip(String lines) {
        return BasicX.chip(lines).state(folder.resolve("state"));
    }

    @Test
    void aValueFollowsItsNameThroughEdits() {
        BasicX.output(chip("""
                Dim Gone As New PersistentLong, Level As New PersistentInteger, Log(1 To 2) As New PersistentByte
                Sub Main()|Gone = 9|Level = -300|Log(2) = 7|End Sub"""));
        assertThat(BasicX.output(chip("""
                Dim Log(1 To 3) As New PersistentByte, Added As New PersistentLong, LEVEL As New PersistentSingle
                Sub Main()|Debug.Print Log(2); Log(3); Added; Level|Added = 5|End Sub"""))).containsExactly("700-300.0");
        assertThat(BasicX.output(chip("Dim Gone As New PersistentLong|Sub Main()|Debug.Print Gone|End Sub")))
                .containsExactly("9");
    }

    @Test
    void aValueThatItsNewTypeCannotHoldIsReportedAndKept() {
        String wide =
                "Dim Level As New PersistentInteger|Sub Main()|If FirstTime() Then Level = 300|Debug.Print Level|End Sub";
        BasicX.output(chip(wide));
        try (Device chip = chip("Dim Level As New PersistentByte|Sub Main()|Debug.Print Level|End Sub")
                .build()) {
            chip.run();
            assertThat(chip.output()).containsExactly("0");
            assertThat(chip.messages()).singleElement().asString().contains("Level holds 300");
        }
        assertThat(BasicX.output(chip(wide))).containsExactly("300");
    }

    @Test
    void writesAreCountedAcrossRunsAndBareAddressesAreKept() {
        String program = """
                Dim Runs As New PersistentByte
                Sub Main()|Dim L As Long|Runs = Runs + 1|GetEEPROM 32764, L, 4|L = L + 1000|PutEEPROM 32764, L, 4
                PersistentPoke PersistentPeek(500) + 2, 500|Debug.Print L; " "; PersistentPeek(500)|End Sub""";
        BasicX.output(chip(program));
        try (Device chip = chip(program).build()) {
            chip.run();
            assertThat(chip.output()).containsExactly("2000 4");
            assertThat(chip.getInt("wear.Runs")).isEqualTo(2);
        }
    }

    @Test
    void writtenBlockDataStaysUntilItsFileChanges() throws IOException {
        Path source = Files.writeString(folder.resolve("t.bas"), """
                Dim V As New ByteVectorDataRW
                Sub Main()
                    Call V.Source("C:\\Data\\V.TXT")
                    V(1) = V(1) + 1
                    Debug.Print V(1)
                End Sub""");
        List<String> seen = new ArrayList<>();
        for (String data : List.of("10", "10", "20")) {
            Files.writeString(folder.resolve("v.txt"), data);
            seen.addAll(
                    BasicX.output(Bcl.compile(source).device().virtualClock().state(folder.resolve("state"))));
        }
        assertThat(seen).containsExactly("11", "12", "21");
    }
}
