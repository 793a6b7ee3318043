package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program in the manual, compiled and run on nothing but the jars that the manual lists. */
class LibraryTest {
    @Test
    void theManualsProgramPrintsWhatTheManualSays(@TempDir Path home) throws Exception {
        String manual = Files.readString(User.CHECKOUT.resolve("docs/library.md"));
        Files.writeString(home.resolve("TwoShops.java"), block(manual, "java"));

        User.Outcome outcome =
                new User(home).run("""
                        mkdir lib && cd "$CHECKOUT/releng/cli/target/lib" && cp %s "$HOME/lib" && cd
                        "$JAVA_HOME/bin/java" -cp 'lib/*' TwoShops.java
                        """.formatted(block(manual, "text").replace('\n', ' ')));

        String printed = block(manual, "console").lines().skip(1).findFirst().orElseThrow();
        assertEquals(new User.Outcome(0, printed + "\n", ""), outcome);
    }

    private static String block(String markdown, String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(markdown);
        assertTrue(block.find(), language);
        return block.group(1);
    }
}
