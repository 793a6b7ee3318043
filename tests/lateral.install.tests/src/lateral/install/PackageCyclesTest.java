package lateral.install;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Packages depend on each other in one direction, so that each can be read after those below it. */
class PackageCyclesTest {
    /** The dependencies that close the cycles which are left. The list may only shrink. */
    private static final Set<String> KNOWN = Set.of(
            "core -> core.geography",
            "dsl -> dsl.analysis",
            "dsl -> dsl.resolve",
            "dsl.analysis -> dsl.resolve",
            "dsl.syntax -> dsl.xtext",
            "model.network -> model.check",
            "report.document -> report.internal",
            "report.document -> report.picture",
            "report.internal -> report.page",
            "report.internal -> report.picture",
            "report.json -> report",
            "report.page -> report",
            "tables.internal -> tables.internal.grid",
            "ui.editor.internal -> ui.editor.internal.assist",
            "ui.editor.internal.live -> ui.editor.internal",
            "ui.internal -> ui.internal.launch");

    private static JavaClasses handWritten;

    @BeforeAll
    static void readClasses() throws IOException {
        List<Path> bundles;
        try (Stream<Path> folders = Files.list(User.CHECKOUT.resolve("bundles"))) {
            bundles = folders.filter(bundle -> Files.exists(bundle.resolve("META-INF")))
                    .toList();
        }
        handWritten = new ClassFileImporter()
                .importPaths(bundles.stream()
                        .map(bundle -> bundle.resolve("target/classes"))
                        .toList())
                .that(describe("have a source", type -> {
                    String file = "src/" + type.getName().replace('.', '/').replaceFirst("\\$.*", "") + ".java";
                    return bundles.stream().anyMatch(bundle -> Files.exists(bundle.resolve(file)));
                }));
    }

    /** A bundle's outer package calls its own internals, which in turn speak in its records. That is its job. */
    private static SliceRule freeOfCyclesBut(Set<String> allowed) {
        SliceRule rule = slices().matching("lateral.(**)").should().beFreeOfCycles();
        for (String outer :
                handWritten.stream().map(JavaClass::getPackageName).distinct().toList()) {
            rule = rule.ignoreDependency(resideInAPackage(outer), resideInAPackage(outer + ".internal.."));
        }
        for (String dependency : allowed) {
            String[] ends = dependency.split(" -> ");
            rule = rule.ignoreDependency(
                    resideInAPackage("lateral." + ends[0]), resideInAPackage("lateral." + ends[1]));
        }
        return rule;
    }

    @Test
    void noNewCycleJoinsPackages() {
        freeOfCyclesBut(KNOWN).check(handWritten);
    }

    @Test
    void theKnownDependenciesAreStillThereAndAreSeen() {
        Set<String> present = handWritten.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> (use.getOriginClass().getPackageName() + " -> "
                                + use.getTargetClass().getPackageName())
                        .replace("lateral.", ""))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                KNOWN.stream().filter(known -> !present.contains(known)).toList());
        assertTrue(freeOfCyclesBut(Set.of()).evaluate(handWritten).hasViolation());
    }
}
