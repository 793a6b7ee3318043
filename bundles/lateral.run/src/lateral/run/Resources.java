package lateral.run;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;

/**
 * The share of a machine that its caller gives to one task.
 *
 * @param memory in bytes, or empty for all of Java's; a problem that needs more is refused as too large
 * @param progress hears how the task is doing, and can stop it
 */
public record Resources(int threads, OptionalLong memory, Progress progress) {

    /** For a task that has the machine to itself. */
    public static Resources all(Progress progress) {
        return new Resources(Settings.defaults().threads(), OptionalLong.empty(), progress);
    }

    public Resources withProgress(Progress other) {
        return new Resources(threads, memory, other);
    }

    /** The share of each of so many tasks that run side by side. */
    public Resources dividedAmong(int tasks) {
        return tasks == 1
                ? this
                : new Resources(
                        Math.max(1, threads / tasks),
                        OptionalLong.of(memory.orElse(Runtime.getRuntime().maxMemory()) / tasks),
                        progress);
    }

    /** For a solver that is to work within these resources, with the options' seed and tolerance. */
    public Settings settings(OptionValues options) {
        Settings settings = new Settings(options.get(CommonOptions.SEED), OptionalDouble.empty(), threads, memory);
        return options.find(CommonOptions.TOLERANCE)
                .map(settings::withTolerance)
                .orElse(settings);
    }

    public Planner planner(Network network, OptionValues options) {
        return new Planner(network, settings(options), progress);
    }
}
