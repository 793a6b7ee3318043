package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The set-up that releng/test does. The scripts are the real ones, on a PATH of stand-ins. A command or library that is
 * not installed lies in the folder {@code packages}, from where the stand-in for apt-get moves it into {@code bin}.
 */
@DisabledOnOs(OS.WINDOWS)
class TestCommandTest {
    private static final String FULL_BUILD = "under Xvfb\nbuild all -Plint\n";

    private User user;

    @BeforeEach
    void setUpAMachineWithEverything(@TempDir Path home) throws Exception {
        user = new User(home);
        User.Outcome ready = user.run("""
                mkdir bin releng .ci packages
                cp "$CHECKOUT/releng/test" releng && cp "$CHECKOUT/.ci/run" .ci
                script() { printf '#!/bin/sh\\n%s\\n' "$2" >"$1" && chmod +x "$1"; }
                for tool in dirname env grep ls mv sed tr; do script bin/$tool "exec $(command -v $tool) \\"\\$@\\""; done
                script bin/true :
                package() { script bin/$2 "${3-}" && echo $2 >packages/$1.deb; }
                script releng/build 'echo build "$@"; exit ${BUILD_STATUS-0}'
                script releng/benchmark 'echo benchmark "$@"'
                script bin/uname 'echo ${SYSTEM-Linux}'
                script bin/id 'echo ${USER_ID-0}'
                script bin/sudo '[ "$1" = -n ] && [ "${SUDOER-}" ] && shift && USER_ID=0 exec "$@"'
                script bin/ldconfig 'ls bin'
                script bin/apt-get '[ $(id -u) = 0 ] || exit 100
                  for last do :; done
                  [ $last = update ] || { read -r file <packages/$last.deb && mv packages/$file bin; }'
                package openjdk-17-jdk javac 'echo javac ${JAVAC-17.0.1}'
                package maven mvn
                package xvfb xvfb-run 'echo under Xvfb; shift 2; exec "$@"'
                package xauth xauth
                package libgtk-3-0 libgtk-3.so.0
                package fontconfig libfontconfig.so.1
                package libharfbuzz0b libharfbuzz.so.0
                package fonts-dejavu-core fc-list 'echo DejaVu'
                package coinor-cbc cbc
                package glpk-utils glpsol
                """);
        assertEquals(new User.Outcome(0, "", ""), ready);
    }

    @ParameterizedTest
    @CsvSource({"'', true", "DISPLAY=:0, false", "SYSTEM=Darwin, false"})
    void saysNothingWhenAllIsThere(String variables, boolean needsXvfb) throws Exception {
        assertEquals(
                new User.Outcome(0, (needsXvfb ? "under Xvfb\n" : "") + "build all -Plint -o\n", ""),
                without(needsXvfb ? "" : "xvfb-run xauth", variables + " releng/test -o"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"USER_ID=0", "USER_ID=1000 SUDOER=yes"})
    void installsWhatIsMissingAndSaysSo(String variables) throws Exception {
        User.Outcome outcome = without("javac mvn libgtk-3.so.0 xvfb-run xauth cbc glpsol", variables + " releng/test");

        String said = "lateral: installing what the tests need: "
                + "openjdk-17-jdk maven libgtk-3-0 xvfb xauth coinor-cbc glpk-utils\n";
        assertEquals(new User.Outcome(0, FULL_BUILD, said), outcome);
    }

    @ParameterizedTest
    @ValueSource(strings = {"USER_ID=1000", "LATERAL_INSTALL_NOTHING=1", "mv bin/apt-get packages;"})
    void elsewhereRunsWhatItCanAndSaysWhatItSkipped(String prefix) throws Exception {
        User.Outcome outcome = without("xvfb-run cbc", prefix + " releng/test");

        assertEquals(0, outcome.exitCode());
        assertEquals("build all -Plint -Dlateral.noWorkbench\n", outcome.out());
        assertFalse(outcome.err().contains("installing"), outcome.err());
        assertTrue(outcome.err().endsWith("""
                lateral: skipped the workbench's tests, which need GTK 3, a font, and a display or Xvfb
                lateral: skipped the tests that solve exported programmes with CBC
                lateral: to get what is missing on Debian or Ubuntu: sudo apt-get install xvfb coinor-cbc
                """), outcome.err());
    }

    @Test
    void aPackageThatIsNotToBeHadCostsOnlyItsOwnTests() throws Exception {
        User.Outcome outcome = without("fc-list glpsol", "mv packages/fc-list .; releng/test");

        assertEquals("build all -Plint -DexcludedGroups=fonts -Dlateral.noWorkbench\n", outcome.out());
        assertTrue(outcome.err().endsWith("sudo apt-get install fonts-dejavu-core\n"), outcome.err());
    }

    @ParameterizedTest
    @CsvSource({
        "mvn, releng/test, cannot run the build",
        "'', JAVAC=11.0.2 releng/test, cannot run the build",
        "glpsol, .ci/run, cannot run the tests that solve exported programmes with GLPK"
    })
    void stopsWhenItCannotDoWithout(String missing, String command, String message) throws Exception {
        User.Outcome outcome = without(missing, "USER_ID=1000 " + command);

        assertEquals(1, outcome.exitCode());
        assertEquals("", outcome.out());
        assertTrue(outcome.err().contains(message), outcome.err());
    }

    @Test
    void aSkippedTestIsNamedAndFailsOnlyInCi() throws Exception {
        assertEquals(new User.Outcome(0, FULL_BUILD + "benchmark --compile\n", ""), without("", ".ci/run"));
        user.run(
                "mkdir -p tests/a/target/surefire-reports && cd tests/a/target/*; echo '<skipped/>' >TEST-a.BTest.xml");

        assertEquals(
                new User.Outcome(0, FULL_BUILD, "lateral: tests were skipped in: a.BTest\n"),
                without("", "releng/test"));
        assertEquals(1, without("", ".ci/run").exitCode());
    }

    @Test
    void aFailedBuildFailsTheCommand() throws Exception {
        assertEquals(
                3, without("cbc", "USER_ID=1000 BUILD_STATUS=3 releng/test").exitCode());
    }

    private User.Outcome without(String files, String command) throws Exception {
        return user.run("""
                unset DISPLAY WAYLAND_DISPLAY JAVA_HOME
                PATH=$HOME/bin
                for file in %s; do mv bin/$file packages; done
                %s
                """.formatted(files, command));
    }
}
