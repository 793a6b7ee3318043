package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives that cannot be started here must at least be complete, and made for their platform. */
@DisabledOnOs(OS.WINDOWS)
class OtherArchivesTest {
    @ParameterizedTest
    @CsvSource({
        "macos-aarch64.tar.gz, cocoa.macosx.aarch64, lateral, lateral-ide.command",
        "macos-x86_64.tar.gz, cocoa.macosx.x86_64, lateral, lateral-ide.command",
        "windows-x86_64.zip, win32.win32.x86_64, lateral.cmd, lateral-ide.cmd"
    })
    void holdsEveryBundleThatItsConfigurationNames(
            String archive, String swt, String script, String clickable, @TempDir Path home) throws Exception {
        String unpack = archive.endsWith(".zip") ? "\"$JAVA_HOME/bin/jar\" x" : "tar -xzf -";
        User.Outcome unpacked =
                new User(home).run(unpack + " <\"$CHECKOUT/releng/archives/target/lateral-" + archive + "\"");
        assertEquals(0, unpacked.exitCode(), unpacked.err());
        Path folder = home.resolve("lateral");

        List<String> bundles = Files.readAllLines(
                        folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",")[2])
                .toList();
        assertTrue(bundles.stream().anyMatch(bundle -> bundle.startsWith("plugins/org.eclipse.swt." + swt)));
        assertEquals(
                List.of(),
                Stream.concat(bundles.stream(), Stream.of(script, clickable, "lib/lateral.jar", "examples/north.inv"))
                        .filter(file -> !Files.exists(folder.resolve(file)))
                        .toList());
    }
}
