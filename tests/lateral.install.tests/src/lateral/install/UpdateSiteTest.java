package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The build has installed the feature from the update site into a bare Eclipse Platform; see pom.xml. */
class UpdateSiteTest {
    private static final Path PLUGINS = User.CHECKOUT.resolve("tests/lateral.install.tests/target/eclipse/plugins");

    @Test
    void installedFeatureResolvesAndLeavesTheBrandingOut(@TempDir Path storage) throws Exception {
        Equinox framework = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        framework.init();
        try (Stream<Path> plugins = Files.list(PLUGINS)) {
            List<Bundle> bundles = new ArrayList<>();
            for (Path plugin : plugins.filter(
                            file -> !file.getFileName().toString().startsWith("org.eclipse.osgi_"))
                    .toList()) {
                bundles.add(framework.getBundleContext().installBundle("reference:file:" + plugin));
            }

            framework.adapt(FrameworkWiring.class).resolveBundles(bundles);

            assertEquals(
                    List.of(),
                    bundles.stream()
                            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                            .toList(),
                    "unresolved");
            List<String> names = bundles.stream().map(Bundle::getSymbolicName).toList();
            assertTrue(
                    names.containsAll(List.of("lateral.ui", "lateral.ui.editor", "lateral.solver.levels")),
                    names.toString());
            assertFalse(names.contains("lateral.branding"));
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }
}
