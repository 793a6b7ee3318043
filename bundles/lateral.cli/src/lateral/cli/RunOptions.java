package lateral.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Option;

/** The options that every command on a model has. */
final class RunOptions {
    /** One use of {@code --set}. */
    record Setting(String parameter, double value) {}

    @Option(
            names = "--set",
            order = 30,
            paramLabel = "NAME=VALUE",
            description = "Override a parameter. May be repeated.")
    List<Setting> overrides = new ArrayList<>();

    @Option(names = "--seed", order = 31, paramLabel = "N", description = "Decides all random draws. Default: 1.")
    long seed = 1;

    @Option(
            names = "--tolerance",
            order = 32,
            paramLabel = "SHARE",
            description =
                    "Relative accuracy. Default: 1e-6 where scenarios can be listed, 0.001 where they are sampled.")
    Optional<Double> tolerance = Optional.empty();

    @Option(
            names = "--time-limit",
            order = 33,
            paramLabel = "SECONDS",
            description = "Stop then with the best answer so far, as Ctrl-C does.")
    Optional<Double> timeLimit = Optional.empty();

    @Option(
            names = "--threads",
            order = 34,
            paramLabel = "N",
            description = "Never changes the answer. Default: all cores.")
    Optional<Integer> threads = Optional.empty();

    Request.Builder request(Task task, Path model) {
        Request.Builder request = Request.builder(task, model).seed(seed);
        overrides.forEach(setting -> request.override(setting.parameter(), setting.value()));
        tolerance.ifPresent(request::tolerance);
        timeLimit.ifPresent(request::timeLimit);
        threads.ifPresent(request::threads);
        return request;
    }
}
