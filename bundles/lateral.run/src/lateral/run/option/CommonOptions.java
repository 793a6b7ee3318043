package lateral.run.option;

import java.util.List;

/** The options that every task has. */
public final class CommonOptions {
    private static final int MOST_THREADS = 1024;

    public static final TaskOption<Long> SEED = TaskOption.of("seed", ValueType.LONG)
            .flag("--seed", "N", "Decides all random draws. Default: 1.")
            .field("&Seed", "1")
            .orElse(1L)
            .build();

    public static final TaskOption<Double> TOLERANCE = TaskOption.of("tolerance", ValueType.NUMBER)
            .flag(
                    "--tolerance",
                    "SHARE",
                    "Relative accuracy. Default: 1e-6 where scenarios can be listed, 0.001 where they are sampled.")
            .field("To&lerance", "0.000001 if scenarios can be listed, else 0.001")
            .check(share -> share > 0 && share < 1, "The tolerance must lie between 0 and 1, such as 0.001 for 0.1%.")
            .build();

    public static final TaskOption<Double> TIME_LIMIT = TaskOption.of("timeLimit", ValueType.NUMBER)
            .flag("--time-limit", "SECONDS", "Stop then with the best answer so far, as Ctrl-C does.")
            .field("T&ime limit", "None; in seconds")
            .check(
                    seconds -> seconds > 0 && Double.isFinite(seconds),
                    "The time limit must be a number of seconds above 0.")
            .build();

    public static final TaskOption<Integer> THREADS = TaskOption.of("threads", ValueType.COUNT)
            .flag("--threads", "N", "Never changes the answer. Default: all cores.")
            .field("Threa&ds", "One for each core")
            .check(
                    count -> count >= 1 && count <= MOST_THREADS,
                    "The number of threads must lie between 1 and " + MOST_THREADS + ".")
            .build();

    public static final TaskOption<String> PRODUCT = TaskOption.of("product", ValueType.TEXT)
            .flag("--product", "NAME", "In a catalogue, work on this product alone.")
            .field("Product", "All of them, if the model has products")
            .build();

    /** Those that tune the solver. */
    public static final List<TaskOption<?>> SOLVER = List.of(SEED, TOLERANCE, TIME_LIMIT, THREADS);

    private CommonOptions() {}
}
