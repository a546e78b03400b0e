package dev.lacuna.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The invariants of docs/architecture.md. */
class ArchitectureTest {
    private static final String CORE = "dev.lacuna.internal.core";
    private static final String MODEL = "dev.lacuna.internal.model";
    private static final String KERNEL = "dev.lacuna.internal.kernel";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.lacuna");

    @Test
    void everythingIsInternal() {
        classes().should().resideInAPackage("dev.lacuna.internal..").check(CLASSES);
    }

    @Test
    void bundlesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(CORE + "..")
                .layer("formats")
                .definedBy("dev.lacuna.internal.formats..")
                .layer("language")
                .definedBy("dev.lacuna.internal.language..")
                .layer("ide")
                .definedBy("dev.lacuna.internal.ide..")
                .layer("lsp")
                .definedBy("dev.lacuna.internal.lsp..")
                .layer("cli")
                .definedBy("dev.lacuna.internal.cli..")
                .whereLayer("formats")
                .mayOnlyAccessLayers("core")
                .whereLayer("language")
                .mayOnlyAccessLayers("core")
                .whereLayer("ide")
                .mayOnlyAccessLayers("core", "language", "formats")
                .whereLayer("lsp")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theModelIsPlainJava() {
        classes()
                .that()
                .resideInAPackage(MODEL)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(MODEL, "java.lang..", "java.util..", "java.math..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theKernelUsesOnlyTheModel() {
        classes()
                .that()
                .resideInAPackage(KERNEL)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(KERNEL, MODEL, "java.lang..", "java.util..", "java.math..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void coreIsPlainJavaWithoutInputOrOutput() {
        classes()
                .that()
                .resideInAPackage(CORE + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        CORE + "..",
                        MODEL,
                        KERNEL,
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.math..",
                        "org.sat4j..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void corePackagesHaveNoCycle() {
        slices().matching(CORE + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theRewriterThatJudgesWitnessesKnowsNothingOfTheSearches() {
        classes()
                .that()
                .resideInAPackage(CORE + ".rewrite")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                CORE + ".rewrite", MODEL, CORE + ".spec", CORE + ".budget", "java..", "org.jspecify..")
                        .or(HasName.Predicates.name(KERNEL + ".StrongComponents")))
                .check(CLASSES);
    }

    @Test
    void analysesKnowNoPositions() {
        noClasses()
                .that()
                .resideInAPackage(CORE + "..")
                .and()
                .resideOutsideOfPackages(CORE + ".check", CORE + ".report", CORE + ".explain")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CORE + ".report")
                .check(CLASSES);
    }

    @Test
    void editorServicesKnowNoWorkbench() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.ui..", "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.core.resources..")
                .check(CLASSES);
    }

    @Test
    void nothingStartsAProgramOrOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.lang\\.Process.*|java\\.net\\.(?!URI).*|java\\.nio\\.channels\\..*Socket.*|javax\\.(script|naming)\\..*|java\\.io\\.ObjectInputStream")
                .orShould()
                .callMethodWhere(JavaCall.Predicates.target(HasName.Predicates.nameMatching("exec|loadClass|forName"))
                        .and(JavaCall.Predicates.target(
                                HasOwner.Predicates.With.owner(HasName.Predicates.nameStartingWith("java.lang.")))))
                .check(CLASSES);
    }
}
