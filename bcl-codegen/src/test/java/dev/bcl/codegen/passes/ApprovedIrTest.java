package dev.bcl.codegen.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.codegen.Sources;
import dev.bcl.frontend.ir.Printer;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each pass has a folder in {@code src/test/approved} with programs, and beside each program its IR before and after
 * that pass. {@code -Dwrite.approved} writes the IR anew, for review.
 */
class ApprovedIrTest {
    private static final int SMALL_METHODS = 800;

    @ParameterizedTest
    @EnumSource(Pass.class)
    void aPassMakesTheApprovedChange(Pass pass) throws IOException {
        Path folder = Path.of(
                "src/test/approved", pass.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        List<Path> sources;
        try (Stream<Path> files = Files.list(folder)) {
            sources = files.filter(file -> file.toString().endsWith(".bas"))
                    .sorted()
                    .toList();
        }
        assertThat(sources).isNotEmpty();
        for (Path source : sources) {
            String change = change(pass, Sources.translate(Files.readString(source)));
            Path approved = Path.of(source.toString().replaceAll("bas$", "ir"));
            if (System.getProperty("write.approved") != null) {
                Files.writeString(approved, change);
            }
            assertThat(change).as("%s", approved).isEqualTo(Files.readString(approved));
        }
    }

    private static String change(Pass pass, Program source) {
        Program before = source;
        for (Pass earlier : EnumSet.range(Pass.EVEN_ARMS, pass)) {
            before = earlier == pass ? before : earlier.apply(before, CodeGenerator.METHOD_LIMIT);
        }
        Program after = pass.apply(before, SMALL_METHODS);
        Verifier.verify(after);
        assertThat(Printer.print(after)).as("the IR after %s", pass).isNotEqualTo(Printer.print(before));
        return "=== before\n" + Printer.print(before) + "=== after\n" + Printer.print(after);
    }
}
