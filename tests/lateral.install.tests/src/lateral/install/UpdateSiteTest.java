package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** The build has installed the feature from the update site into a bare Eclipse Platform with older libraries; see pom.xml. */
class UpdateSiteTest {
    private static final Path PLUGINS = User.CHECKOUT.resolve("tests/lateral.install.tests/target/eclipse/plugins");
    private static final Path SITE = User.CHECKOUT.resolve("releng/site/target/repository/plugins");
    private static final Path OLDER = User.CHECKOUT.resolve("tests/lateral.older.libraries/target/repository/plugins");

    private static Equinox framework;
    private static List<Bundle> bundles;

    @BeforeAll
    static void resolve(@TempDir Path storage) throws Exception {
        framework = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        framework.init();
        bundles = new ArrayList<>();
        for (File plugin : PLUGINS.toFile().listFiles(file -> !file.getName().startsWith("org.eclipse.osgi_"))) {
            bundles.add(framework.getBundleContext().installBundle("reference:file:" + plugin));
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    }

    @AfterAll
    static void stop() throws Exception {
        framework.stop();
        framework.waitForStop(0);
    }

    @Test
    void everyBundleResolves() {
        assertEquals(
                List.of(),
                bundles.stream()
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .toList());
    }

    @Test
    void theFeatureLeavesTheBrandingOut() {
        List<String> names = bundles.stream().map(Bundle::getSymbolicName).toList();
        assertTrue(
                names.containsAll(List.of("lateral.ui", "lateral.ui.editor", "lateral.solver.levels")),
                names.toString());
        assertFalse(names.contains("lateral.branding"));
    }

    @Test
    void theOlderLibrariesStayButNothingThatLateralUsesIsWiredToThem() {
        assertEquals(
                OLDER.toFile().list().length,
                bundles.stream().filter(UpdateSiteTest::isOlder).count());

        assertEquals(List.of(), used().stream().filter(UpdateSiteTest::isOlder).toList());
    }

    @Test
    void theSiteOffersNothingThatLateralDoesNotUse() {
        Set<String> offered = Stream.of(SITE.toFile().list())
                .map(file -> file.replaceFirst("_\\d.*", ""))
                .collect(Collectors.toCollection(TreeSet::new));
        used().forEach(bundle -> offered.remove(bundle.getSymbolicName()));

        assertEquals(Set.of(), offered);
    }

    @Test
    void theWrappedJarsAskForOtherLibrariesWithAVersionRange() throws IOException {
        String target = Files.readString(User.CHECKOUT.resolve("releng/platform/lateral.target"));
        assertEquals(
                List.of(),
                bundles.stream()
                        .filter(bundle -> target.contains("Bundle-SymbolicName: " + bundle.getSymbolicName() + "\n"))
                        .flatMap(bundle -> bundle.adapt(BundleWiring.class).getRequiredWires(null).stream())
                        .filter(wire -> wire.getProvider().getBundle().getBundleId() != Constants.SYSTEM_BUNDLE_ID)
                        .filter(wire -> !wire.getRequirement()
                                .getDirectives()
                                .get("filter")
                                .matches(".*>=.*\\(!\\(.*"))
                        .toList());
    }

    private static Set<Bundle> used() {
        Set<Bundle> used = new HashSet<>();
        bundles.stream()
                .filter(bundle -> bundle.getSymbolicName().startsWith("lateral."))
                .forEach(bundle -> follow(bundle, used));
        return used;
    }

    private static void follow(Bundle bundle, Set<Bundle> reached) {
        if (reached.add(bundle)) {
            bundle.adapt(BundleWiring.class)
                    .getRequiredWires(null)
                    .forEach(wire -> follow(wire.getProvider().getBundle(), reached));
        }
    }

    private static boolean isOlder(Bundle bundle) {
        return Files.exists(OLDER.resolve(bundle.getSymbolicName() + "_" + bundle.getVersion() + ".jar"));
    }
}
