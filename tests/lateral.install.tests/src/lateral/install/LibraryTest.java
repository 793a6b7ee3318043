package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The programs in the manual, compiled and run as it says. */
class LibraryTest {
    private static final Pattern PROGRAM =
            Pattern.compile("(?s)```java\n(.*?)```.*?```console\n\\$ java -cp \"[^\"]*\" (\\S+)([^\n]*)\n(.*?)```");

    record Program(String file, String arguments, String source, String printed) {
        @Override
        public String toString() {
            return file;
        }
    }

    static List<Program> programs() throws IOException {
        return PROGRAM.matcher(manual())
                .results()
                .map(found -> new Program(found.group(2), found.group(3), found.group(1), found.group(4)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramPrintsWhatTheManualSays(Program program, @TempDir Path home) throws Exception {
        assertPrints(program, "*.jar", home);
    }

    @Test
    void theFirstNeedsOnlyTheJarsThatTheManualLists(@TempDir Path home) throws Exception {
        Matcher jars = Pattern.compile("(?s)```text\n(.*?)```").matcher(manual());
        assertTrue(jars.find());
        assertPrints(programs().get(0), jars.group(1).replace('\n', ' '), home);
    }

    private static void assertPrints(Program program, String jars, Path home) throws Exception {
        Files.writeString(home.resolve(program.file()), program.source());

        User.Outcome outcome = new User(home).run("""
                mkdir lib && cp -R "$CHECKOUT/examples" . && cd "$CHECKOUT/releng/cli/target/lib" && cp %s "$HOME/lib" && cd
                LC_ALL=C.UTF-8 "$JAVA_HOME/bin/java" -cp 'lib/*' %s%s
                """.formatted(jars, program.file(), program.arguments()));

        assertEquals(new User.Outcome(0, program.printed(), ""), outcome);
    }

    private static String manual() throws IOException {
        return Files.readString(User.CHECKOUT.resolve("docs/library.md"));
    }
}
