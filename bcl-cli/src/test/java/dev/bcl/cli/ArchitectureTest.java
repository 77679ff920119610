package dev.bcl.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bcl");

    @ParameterizedTest
    @CsvSource({
        "dev.bcl.frontend.., dev.bcl.base..",
        "dev.bcl.base.., dev.bcl.base..",
        "dev.bcl.runtime.., dev.bcl.base..",
        "dev.bcl.spi.., dev.bcl.spi..",
        "dev.bcl.codegen.., dev.bcl.frontend.ir.. dev.bcl.frontend.flow.. dev.bcl.frontend.source.. dev.bcl.runtime.code.. dev.bcl.runtime.strings.. org.objectweb.asm.."
    })
    void theCoreUsesTheJdkAndLittleElse(String layer, String others) {
        classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage((layer + " java.. org.jspecify.. " + others).split(" ", 0))
                .check(PRODUCT);
    }

    @Test
    void theHardwareLayerKnowsNoCompiler() {
        noClasses()
                .that()
                .resideInAPackage("dev.bcl.hal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bcl", "dev.bcl.frontend..", "dev.bcl.codegen..", "dev.bcl.engine..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noStaticCanChange() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
