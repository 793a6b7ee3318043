package lateral.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** A checkout whose command line is built: this one, or another to measure beside it. */
record Version(Path root) {
    static final Version THIS = new Version(Benchmark.ROOT);

    /** The one that {@code LATERAL_BESIDE} names. */
    static Optional<Version> beside() {
        return Optional.ofNullable(System.getenv("LATERAL_BESIDE")).map(folder -> new Version(Path.of(folder)));
    }

    /** Builds it, and lets it record its classes, so that neither is timed. */
    void prepare() throws IOException, InterruptedException {
        if (Command.lateral(this, "--version").start().waitFor() != 0) {
            throw new IllegalStateException(root + " cannot be built");
        }
    }

    /**
     * The time in a warm JVM that has this version's jars.
     *
     * @param work {@code load} or {@code optimize}
     */
    double warmSeconds(String work, Path model) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-Xms2g",
                        "-XX:+UseSerialGC",
                        "-Dlateral.root=" + Benchmark.ROOT,
                        "-cp",
                        root.resolve("releng/cli/target/lib/lateral.jar")
                                + File.pathSeparator
                                + Benchmark.TARGET.resolve("classes"),
                        Version.class.getName(),
                        work,
                        model.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String seconds = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(work + " " + model + " ended with " + process.exitValue());
        }
        return Double.parseDouble(seconds);
    }

    /** That JVM. */
    public static void main(String[] arguments) {
        Instance instance = Instance.given(Path.of(arguments[1]));
        Timing<?> timing = arguments[0].equals("load")
                ? Timing.of(instance::load)
                : Timing.of(
                        Instance.planner(instance.load(), Runtime.getRuntime().availableProcessors())::optimize);
        System.out.println(timing.seconds());
    }
}
