package lateral.install;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Someone with an empty home folder, who runs commands from there in the C locale. */
record User(Path home) {
    static final Path CHECKOUT = Path.of(System.getProperty("lateral.root"));
    private static final Duration PATIENCE = Duration.ofSeconds(120);

    /** A command under way. */
    record Started(Process process, Path outFile, Path errFile) {
        Outcome finish() throws Exception {
            try {
                assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the command did not end");
                return new Outcome(process.exitValue(), Files.readString(outFile), Files.readString(errFile));
            } finally {
                kill();
            }
        }

        void kill() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }

        void await(String what, Callable<Boolean> condition) throws Exception {
            Instant end = Instant.now().plus(PATIENCE);
            while (!condition.call()) {
                if (!process.isAlive() || Instant.now().isAfter(end)) {
                    kill();
                    fail("Waited in vain for " + what + ": " + finish());
                }
                Thread.sleep(50);
            }
        }
    }

    record Outcome(int exitCode, String out, String err) {}

    Outcome run(String commands) throws Exception {
        return start(commands).finish();
    }

    /** The commands go through a script in UTF-8, so that this JVM's own locale cannot mangle them. */
    Started start(String commands) throws IOException {
        Path scratch = Files.createTempDirectory(home, "command");
        Path script = Files.writeString(scratch.resolve("script"), "set -e\n" + commands);
        ProcessBuilder builder = new ProcessBuilder("sh", script.toString())
                .directory(home.toFile())
                .redirectOutput(scratch.resolve("out").toFile())
                .redirectError(scratch.resolve("err").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("LATERAL_.*|XDG_CACHE_HOME|.*JAVA.*_OPTIONS"));
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "LC_ALL",
                        "C",
                        "CHECKOUT",
                        CHECKOUT.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return new Started(builder.start(), scratch.resolve("out"), scratch.resolve("err"));
    }
}
