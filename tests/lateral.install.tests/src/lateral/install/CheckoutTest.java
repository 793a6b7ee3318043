package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the start script builds. The scripts are the real ones; Maven is a stand-in that hands over this build's jars. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutTest {
    private User user;

    @BeforeEach
    void copyTheScripts(@TempDir Path home) throws Exception {
        user = new User(home);
        User.Outcome copied = user.run("""
                mkdir 'my checkout' && cd 'my checkout'
                mkdir -p .mvn releng/cli releng/platform bundles/lateral.core/src bundles/lateral.ui/src
                touch pom.xml .mvn/maven.config bundles/lateral.core/src/A.java bundles/lateral.ui/src/B.java
                cp "$CHECKOUT/lateral" . && cp "$CHECKOUT/releng/build" releng
                cat >releng/mvn <<'END'
                #!/bin/sh
                echo built >>"$HOME/builds"
                rm -rf releng/cli/target
                if [ -e "$HOME/broken" ]; then echo '[ERROR] A.java does not compile'; exit 1; fi
                echo '[INFO] chatter' && sleep "${SLOW:-0}"
                mkdir releng/cli/target && cp -R "$CHECKOUT/releng/cli/target/lib" releng/cli/target
                END
                chmod +x releng/mvn && ln -s 'my checkout/lateral' ../link
                # With no cache to write to, the script must do without class-data sharing.
                touch ../.cache
                """);
        assertEquals(new User.Outcome(0, "", ""), copied);
    }

    @Test
    void buildsOnlyWhenWhatTheCommandNeedsHasChanged() throws Exception {
        User.Outcome first = user.run("./link --version");
        assertTrue(first.out().matches("(?i)lateral \\S+\n"), first.toString());
        assertTrue(first.err().matches("lateral: building.*\n"), first.toString());

        User.Outcome unchanged = user.run(
                "cd 'my checkout/bundles'; touch lateral.core/src/A.java; echo x >lateral.ui/src/B.java; ../lateral --version");
        assertEquals(new User.Outcome(0, first.out(), ""), unchanged);
        assertEquals(1, builds());

        user.run("echo x >'my checkout/bundles/lateral.core/src/A.java'; ./link --version");
        assertEquals(2, builds());
        user.run("rm 'my checkout/bundles/lateral.core/src/A.java'; ./link --version");
        assertEquals(3, builds());
    }

    @Test
    void twoStartsShareOneBuildDespiteADeadOwnersLock() throws Exception {
        user.run("mkdir 'my checkout/.cache'; ln -s $$ 'my checkout/.cache/build.lock'");

        User.Started one = user.start("SLOW=1 ./link --version");
        User.Started other = user.start("SLOW=1 ./link --version");

        assertEquals(
                List.of(0, 0), List.of(one.finish().exitCode(), other.finish().exitCode()));
        assertEquals(1, builds());
    }

    @Test
    void failedBuildShowsItsErrorAndIsTriedAgain() throws Exception {
        User.Outcome failed = user.run("touch broken; ./link --version");

        assertEquals(4, failed.exitCode());
        assertEquals("", failed.out());
        assertTrue(failed.err().contains("A.java does not compile"), failed.err());
        assertEquals(0, user.run("rm broken; ./link --version").exitCode());
    }

    private int builds() throws IOException {
        return Files.readAllLines(user.home().resolve("builds")).size();
    }
}
