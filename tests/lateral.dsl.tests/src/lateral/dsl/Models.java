package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.emf.InvResources;
import lateral.dsl.resolve.Analyzer;
import lateral.model.network.InvNetwork;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Helps tests to write models inline. In a marked model, ⟦ and ⟧ enclose the range of the expected diagnostic. */
final class Models {
    static final Path ROOT = Path.of(System.getProperty("lateral.root"));
    static final String DEFAULTS = "defaults { ordering 2  holding 1  shortage 8  demand poisson(20) }\n";
    static final String THREE = DEFAULTS + "warehouse A {}\nwarehouse B {}\nwarehouse C {}\n";

    private Models() {}

    static Analysis analyze(String text) {
        return new Analyzer().analyze(Path.of("test.inv"), text, Map.of(), Progress.NONE);
    }

    static List<String> codes(Analysis analysis) {
        return analysis.diagnostics().stream().map(Diagnostic::code).toList();
    }

    static ResolvedModel resolve(String text) {
        return resolved(analyze(text));
    }

    static ResolvedModel resolved(Analysis analysis) {
        return analysis.resolved().orElseThrow(() -> new AssertionError(analysis.diagnostics()));
    }

    /** Asserts that the model has just one diagnostic, on the marked range. */
    static Analysis assertMarked(String marked, String code, String messagePart) {
        Analysis analysis = analyze(marked.replaceAll("[⟦⟧]", ""));
        assertEquals(List.of(code), codes(analysis), analysis.diagnostics()::toString);
        Diagnostic diagnostic = analysis.diagnostics().get(0);
        Place place = diagnostic.place();
        String actual = new StringBuilder(analysis.text())
                .insert(place.offset() + place.length(), '⟧')
                .insert(place.offset(), '⟦')
                .toString();
        assertEquals(marked, actual, diagnostic.message());
        assertTrue(diagnostic.message().contains(messagePart), diagnostic.message());
        assertEquals(
                diagnostic.severity() != Severity.ERROR || diagnostic.rulesOutOptimum(),
                analysis.resolved().isPresent());
        return analysis;
    }

    static Resource resource(Path file) {
        return InvResources.newResourceSet().getResource(URI.createFileURI(file.toString()), true);
    }

    static List<Path> filesIn(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    static InvNetwork throughXmi(InvNetwork network, Path folder) throws IOException {
        Path file = folder.resolve("network.xmi");
        Resource saved = InvResources.newResourceSet().createResource(URI.createFileURI(file.toString()));
        saved.getContents().add(EcoreUtil.copy(network));
        saved.save(null);
        return (InvNetwork) resource(file).getContents().get(0);
    }
}
