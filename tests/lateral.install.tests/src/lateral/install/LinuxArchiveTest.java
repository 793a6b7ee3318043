package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archive, unpacked outside the checkout and made read-only. */
@EnabledOnOs(OS.LINUX)
class LinuxArchiveTest {
    private static final String LIST = "find 'my programs' -exec ls -ld --full-time {} +";
    private static User user;
    private static String unpacked;

    @BeforeAll
    static void unpack(@TempDir Path home) throws Exception {
        user = new User(home);
        unpacked = user.run("""
                mkdir 'my programs' && tar -xzf "$CHECKOUT/releng/archives/target/lateral-linux-x86_64.tar.gz" -C 'my programs'
                chmod -R a-w 'my programs' && ln -s 'my programs/lateral/lateral' lateral
                cp -R 'my programs/lateral/examples' . && chmod -R u+w examples
                """ + LIST).out();
        assertTrue(unpacked.contains("lib/lateral.jar"));
    }

    /** Permissions do not stop root, so compare. */
    @AfterAll
    static void nothingWasWrittenIntoTheInstallation() throws Exception {
        assertEquals(unpacked, user.run(LIST + "; chmod -R u+w 'my programs'").out());
    }

    @Test
    void solvesAModelWithANonAsciiName() throws Exception {
        User.Outcome outcome = user.run("""
                echo 'warehouse Köln { holding 1 shortage 3 demand uniform(0, 100) }' >'Köln Süd.inv'
                ./lateral optimize 'Köln Süd.inv' --format csv
                """);

        assertEquals("", outcome.err());
        assertTrue(outcome.out().contains("Köln,75"), outcome.out());
    }

    /** From a copy, since Java 17 shares no application classes whose path has a space. */
    @Test
    void classesComeFromTheSharedArchive() throws Exception {
        User.Outcome outcome = user.run("""
                mkdir plain && cp -R 'my programs/lateral/lib' 'my programs/lateral/lateral' plain && chmod -R u+w plain
                LATERAL_JAVA_OPTIONS=-Xlog:class+load plain/lateral check examples/north.inv
                """);

        assertTrue(outcome.out().contains("lateral.dsl.ModelLoader source: shared objects file"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LATERAL_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void aCollectorAndASmallHeapMayComeFromAnyOfJavasVariables(String variable) throws Exception {
        User.Outcome outcome = user.run(variable + "='-XX:+UseG1GC -Xmx64m' ./lateral check examples/north.inv");

        assertEquals(0, outcome.exitCode(), outcome.toString());
    }

    @Test
    void aLargeHeapAtTheFirstStartDoesNotSpoilTheSharedArchive() throws Exception {
        User.Outcome outcome = user.run("""
                XDG_CACHE_HOME=$HOME/heap-cache _JAVA_OPTIONS=-Xms600m ./lateral --version
                test -s heap-cache/lateral/*.jsa
                """);

        assertEquals(0, outcome.exitCode(), outcome.toString());
    }

    @Test
    @Tag("fonts")
    void flatClassPathCanDrawAReport() throws Exception {
        User.Outcome outcome = user.run("./lateral optimize examples/stores.inv --format html");

        assertEquals(0, outcome.exitCode(), outcome.err());
        assertTrue(outcome.out().contains("<svg"));
    }

    @Test
    void flatClassPathCanDetectACodePageAndWriteAWorkbook() throws Exception {
        String table = "name,demand\nМосква,5\nНовосибирск,6\nЕкатеринбург,7\nНижний Новгород,8\nКрасноярск,9\n";
        Files.writeString(user.home().resolve("cities.csv"), table, Charset.forName("windows-1251"));

        User.Outcome outcome = user.run("""
                echo 'defaults { holding 1 shortage 3 } warehouses from "cities.csv"' >cities.inv
                ./lateral optimize cities.inv --output cities.xlsx && "$JAVA_HOME/bin/jar" tf cities.xlsx
                ./lateral optimize cities.inv --format csv
                """);

        assertTrue(outcome.out().contains("xl/workbook.xml") && outcome.out().contains("Москва,5"), outcome.toString());
    }

    @Test
    void firstStartRemovesTheScratchFolderOfOneThatWasKilled() throws Exception {
        User.Outcome outcome = user.run("""
                export XDG_CACHE_HOME=$HOME/other-cache
                mkdir -p "other-cache/lateral/draft.$(sh -c 'echo $$').killed" "other-cache/lateral/draft.$$.living"
                ./lateral --version >/dev/null
                ls other-cache/lateral | sed 's/.*[.]//'
                """);

        assertEquals(new User.Outcome(0, "jsa\nliving\n", ""), outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "./lateral check missing.inv, 1, missing.inv",
        "./lateral optimise-everything, 2, optimise-everything",
        "./lateral ide missing.inv, 2, no file or folder missing.inv",
        "DISPLAY= WAYLAND_DISPLAY= ./lateral ide, 4, needs a display",
        "JAVA_HOME=$HOME ./lateral check, 4, Java was not found"
    })
    void failuresKeepTheirExitCodes(String command, int exitCode, String message) throws Exception {
        User.Outcome outcome = user.run(command);

        assertEquals(exitCode, outcome.exitCode());
        assertTrue((outcome.out() + outcome.err()).contains(message), outcome.toString());
    }

    @Test
    @DisabledIfSystemProperty(named = "lateral.noWorkbench", matches = "true")
    void workbenchOffersTheExamplesOpensFilesAndLogsNoError() throws Exception {
        Path workspace = user.home().resolve("lateral-workspace");
        user.run("./lateral optimize examples/north.inv --output north.invresult");

        User.Started workbench = user.start("exec ./lateral ide");
        try {
            workbench.await("the examples", () -> Files.exists(workspace.resolve("Examples/north.inv")));
            User.Outcome second = user.run("./lateral ide north.invresult examples/stores.inv");
            assertTrue(second.out().contains("already running"), second.toString());
            workbench.await("the linked model", () -> Files.exists(workspace.resolve("stores/.project")));
            workbench.process().destroy();
            workbench.finish();
        } finally {
            workbench.kill();
        }

        String remembered =
                Files.readString(workspace.resolve(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi"));
        assertTrue(remembered.contains("label=\"north.invresult\""), "the result editor was open");
        Path logFile = workspace.resolve(".metadata/.log");
        String log = Files.exists(logFile) ? Files.readString(logFile) : "";
        assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(log).find(), log);
    }
}
