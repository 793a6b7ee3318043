package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each archive carries, for every library in it, the text of the licence that the manual names. */
@DisabledOnOs(OS.WINDOWS)
class LicenceTextsTest {
    /** Words from the terms of each licence. Two ask for no text. */
    private static final Map<String, String> TERMS = Map.of(
            "Apache-2.0", "Grant of Patent License. Subject to",
            "EPL-2.0", "Eclipse Public License - v 2.0",
            "MIT", "Permission is hereby granted",
            "Bouncy", "The Legion Of The Bouncy Castle",
            "BSD-2-Clause", "Redistributions in binary form",
            "BSD-3-Clause", "Redistributions in binary form",
            "LGPL-2.1-or-later", "Version 2.1, February 1999",
            "Unicode-3.0", "UNICODE LICENSE V3",
            "Public", "",
            "0BSD", "");

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"linux-x86_64.tar.gz", "macos-aarch64.tar.gz", "macos-x86_64.tar.gz", "windows-x86_64.zip"})
    void noLibraryLacksItsLicence(String archive) throws Exception {
        String unpack = archive.endsWith(".zip") ? "\"$JAVA_HOME/bin/jar\" x" : "tar -xzf -";
        User.Outcome listing = new User(home)
                .run(unpack + " <\"$CHECKOUT/releng/archives/target/lateral-" + archive
                        + "\" && ls lateral/plugins && ls lateral/lib | grep '[.]jar$'");
        assertEquals(0, listing.exitCode(), listing.err());
        Path licences = home.resolve("lateral/licences");

        for (String library : listing.out().lines().toList()) {
            if (!library.startsWith("lateral.")) {
                assertTrue(texts(licences, library).contains(TERMS.get(licenceInManual(library))), library);
            }
        }
        assertTrue(texts(licences, "org.ojalgo").contains("Optimatika"), "the copyright of a source file");
        assertTrue(texts(licences, "org.apache.commons.commons-io").contains("Apache Commons IO"), "a jar's notice");
    }

    @Test
    void theBuildRefusesALibraryThatOnlyLinksToItsLicence() throws Exception {
        Path jars = Files.createDirectories(home.resolve("jars"));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(jars.resolve("org.bare_1.0.0.jar")))) {
            jar.putNextEntry(new ZipEntry("META-INF/LICENSE"));
            jar.write("See the MIT licence on our site.".getBytes(StandardCharsets.UTF_8));
        }

        User.Outcome outcome = new User(home).run("""
                mkdir borrowed
                "$JAVA_HOME/bin/java" "$CHECKOUT/releng/licences/src/LicenceTexts.java" out borrowed jars
                """);

        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.err().contains("No licence text for [org.bare]"), outcome.err());
    }

    /** The first word in the last column of the library's row. */
    private static String licenceInManual(String library) throws IOException {
        String page = Files.readString(User.CHECKOUT.resolve("docs/install.md"));
        return page.substring(page.indexOf("| Library |"))
                .lines()
                .map(row -> row.split(" ?\\| ?"))
                .filter(cells -> cells.length > 4
                        && Stream.of(cells[3].replace("`", "").split(", ")).anyMatch(library::startsWith))
                .map(cells -> cells[4].split("[ ,;]")[0])
                .findFirst()
                .orElseThrow(() -> new AssertionError("The manual does not list " + library));
    }

    /** All that is in the folders with whose names the library's begins. */
    private static String texts(Path licences, String library) throws IOException {
        StringBuilder texts = new StringBuilder();
        try (Stream<Path> files = Files.walk(licences)) {
            List<Path> own = files.filter(Files::isRegularFile)
                    .filter(file -> library.startsWith(
                            licences.relativize(file).getName(0).toString()))
                    .toList();
            for (Path file : own) {
                texts.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return texts.toString();
    }
}
