package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.VersionRange;

/** Without a range, p2 installs a bundle beside a library that is too old or too new, and it fails when it is used. */
class ManifestsTest {
    static Stream<Path> bundles() throws IOException {
        return Files.list(User.CHECKOUT.resolve("bundles"))
                .filter(folder -> Files.exists(folder.resolve(JarFile.MANIFEST_NAME)));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyDependencyHasAVersionRange(Path bundle) throws Exception {
        Map<String, String> headers =
                ManifestElement.parseBundleManifest(Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME)));

        assertEquals(List.of(), unbounded(headers, Constants.REQUIRE_BUNDLE, Constants.BUNDLE_VERSION_ATTRIBUTE));
        assertEquals(List.of(), unbounded(headers, Constants.IMPORT_PACKAGE, Constants.VERSION_ATTRIBUTE));
    }

    private static List<String> unbounded(Map<String, String> headers, String header, String attribute)
            throws BundleException {
        return Stream.ofNullable(ManifestElement.parseHeader(header, headers.get(header)))
                .flatMap(Stream::of)
                .filter(clause -> clause.getAttribute(attribute) == null
                        || new VersionRange(clause.getAttribute(attribute)).getRight() == null)
                .map(ManifestElement::getValue)
                // Java's own packages have no versions.
                .filter(name -> ModuleLayer.boot().modules().stream().noneMatch(module -> module.isExported(name)))
                .toList();
    }
}
