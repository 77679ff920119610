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
        "dev.bcl.codegen.., dev.bcl.base.program.. dev.bcl.frontend.ir.. dev.bcl.frontend.flow.. dev.bcl.frontend.source.. dev.bcl.runtime.code.. dev.bcl.runtime.strings.. org.objectweb.asm.."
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
                .resideInAnyPackage(
                        "dev.bcl", "dev.bcl.frontend..", "dev.bcl.codegen..", "dev.bcl.engine..", "dev.bcl.tools..")
                .check(PRODUCT);
    }

    /** The index is the only way from shared code to a family, and no family knows another. */
    @ParameterizedTest
    @CsvSource({
        "dev.bcl.base.barix.. dev.bcl.frontend.bcl.. dev.bcl.runtime.barix.. dev.bcl.hal.barix..",
        "dev.bcl.base.ewon.. dev.bcl.frontend.ewon.. dev.bcl.runtime.ewon.. dev.bcl.hal.flexy..",
        "dev.bcl.base.basicx.. dev.bcl.frontend.basicx.. dev.bcl.runtime.basicx.. dev.bcl.hal.basicx..",
        "dev.bcl.base.bepi.. dev.bcl.frontend.bepi.. dev.bcl.runtime.bepi.. dev.bcl.hal.emacsys.."
    })
    void onlyAFamilyImportsAFamily(String packages) {
        String[] family = packages.split(" ", 0);
        noClasses()
                .that()
                .resideOutsideOfPackages(family)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(family)
                .check(PRODUCT);
    }

    @Test
    void theEngineNeedsNoTool() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.bcl", "dev.bcl.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bcl.tools..", "dev.bcl.cli..")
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
