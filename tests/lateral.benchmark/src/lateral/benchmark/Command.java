package lateral.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One whole process of the command line: its wall time, its peak resident memory and what it printed. */
record Command(double seconds, long megabytes, String output) {

    /** The run with the median time. */
    static Command median(int runs, String command, Path model) throws IOException, InterruptedException {
        List<Command> all = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            all.add(once(command, model, "json"));
        }
        return median(all);
    }

    static Command median(List<Command> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Command::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    static ProcessBuilder lateral(Version version, String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(version.root().resolve("lateral").toString());
        builder.command().addAll(List.of(arguments));
        return builder.redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    static Command once(String command, Path model, String format, String... options)
            throws IOException, InterruptedException {
        return once(Version.THIS, command, model, format, options);
    }

    static Command once(Version version, String command, Path model, String format, String... options)
            throws IOException, InterruptedException {
        Path output = Benchmark.TARGET.resolve("output");
        long start = System.nanoTime();
        ProcessBuilder builder = lateral(version, command, model.toString(), "--format", format);
        builder.command().addAll(List.of(options));
        Process process = builder.redirectOutput(output.toFile()).start();
        long kilobytes = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(kilobytes, peakKilobytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IllegalStateException(command + " " + model + " ended with " + process.exitValue());
        }
        return new Command(seconds, kilobytes / 1024, Files.readString(output));
    }

    /** The start script becomes the JVM, so they share a process number. */
    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException justEnded) {
            return 0;
        }
    }

    JsonObject result() {
        return JsonParser.parseString(output).getAsJsonObject();
    }

    String figures() {
        return String.format("%s, %,d MB", Report.time(seconds), megabytes);
    }
}
