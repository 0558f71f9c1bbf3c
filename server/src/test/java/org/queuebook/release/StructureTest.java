package org.queuebook.release;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.server.Program;

/** Holds the rules of docs/architecture.md that span all modules. */
class StructureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar") && !location.contains("/test/"))
            .importPackages("org.queuebook");

    /** A line with text that names a flag. Permissions such as {@code --x--x--x} are none. */
    private static final Pattern FLAG = Pattern.compile("\"(?:[^\"]*[ (])?(?:--[a-z]{2}|-o[ ,\"])");

    @Test
    void noPackageDependsOnItselfThroughOthers() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noTwoClassesShareANameButAReleasedWrapperAndWhatItWraps() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().equals("org.queuebook.fill"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info"))
                        .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .filter(name -> name.getValue() > 1))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"addin", "templates"})
    void theLibrarySpellsFlagsOnlyInTheHelpOfAJob(String module) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Program.ROOT.resolve(module + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().endsWith("Declaration.java") && !file.endsWith("Remedy.java")) {
                    Files.readAllLines(file).stream().filter(FLAG.asPredicate()).forEach(lines::add);
                }
            }
        }
        assertThat(lines).as("name an option with a Remedy").isEmpty();
    }
}
