package lateral.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import lateral.run.RunDiagnostic;
import lateral.run.option.ValueType;

/** The process around the commands: its streams, its signals and its exit code. */
public final class Main {
    /** Ready beforehand, for when memory is too short even to word a message. */
    private static final byte[] OUT_OF_MEMORY =
            "lateral: Out of memory. Allow more, as with LATERAL_JAVA_OPTIONS=-Xmx8g.\n"
                    .getBytes(StandardCharsets.UTF_8);

    private Main() {}

    public static void main(String[] arguments) {
        // No option is a date, and looking for their converters slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Reports are drawn off screen, also where DISPLAY names a server that is gone.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Interrupt interrupt = new Interrupt();
        // Not through System.out, which follows the locale and swallows write errors.
        Terminal terminal = new Terminal(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                () -> isTerminal(1),
                () -> !"dumb".equals(System.getenv("TERM")) && isTerminal(2),
                cache(),
                interrupt::arm);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> die(thrown, terminal));
        interrupt.exit(new Commands(terminal).execute(arguments));
    }

    /** The folder that the start scripts use too. */
    private static Path cache() {
        String named = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return ValueType.FILE
                .parse(named == null || named.isEmpty() ? home + "/.cache" : named)
                .orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")))
                .resolve("lateral");
    }

    private static void die(Throwable thrown, Terminal terminal) {
        try {
            if (thrown instanceof OutOfMemoryError) {
                System.err.write(OUT_OF_MEMORY, 0, OUT_OF_MEMORY.length);
            } else {
                terminal.say(RunDiagnostic.fault(Path.of(""), thrown).message());
            }
        } finally {
            Runtime.getRuntime().halt(ExitCode.FAULT);
        }
    }

    /** Java can only tell whether input and output are both a terminal; Linux can tell it of each stream. */
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
