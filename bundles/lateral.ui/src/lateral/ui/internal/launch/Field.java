package lateral.ui.internal.launch;

import java.util.List;
import lateral.run.Task;

/** A text of a launch configuration. Configurations are stored under these keys, so they never change. */
enum Field {
    OBSERVATION("observation", "&Observation:", "Needed if the model has several", Task.REDISTRIBUTE),
    POLICY("policy", "&Policy:", "Needed if the model has several", Task.EVALUATE, Task.SIMULATE),
    OPTIMUM("optimum", "", "Use the optimal levels instead of a policy", Task.SIMULATE),
    HOLDOUT("holdout", "&Holdout:", "None; 0.25 judges the levels on a history's last quarter", Task.OPTIMIZE),
    SUPPLY("supply", "S&upply:", "The units that arrive", Task.ALLOCATE),
    PERIODS("periods", "P&eriods:", "Such as 365", Task.SIMULATE),
    SWEEP_PARAMETER("sweep.parameter", "Param&eter:", "A param of the model", Task.SWEEP),
    SWEEP_FROM("sweep.from", "&From:", "Its first value", Task.SWEEP),
    SWEEP_TO("sweep.to", "T&o:", "Its last value", Task.SWEEP),
    SWEEP_STEP("sweep.step", "Ste&p:", "From one value to the next", Task.SWEEP),
    EXPORT_TO("exportTo", "MPS &file:", "A path, taken from the folder of the results", Task.EXPORT),
    SCENARIOS("scenarios", "Sc&enarios:", "How many to sample, if they cannot be listed", Task.EXPORT),
    SEED("seed", "&Seed:", "1"),
    TOLERANCE("tolerance", "To&lerance:", "0.000001 if scenarios can be listed, else 0.001"),
    TIME_LIMIT("timeLimit", "T&ime limit:", "None; in seconds"),
    THREADS("threads", "Threa&ds:", "One for each core");

    private final String key;
    private final String label;
    private final String hint;
    private final List<Task> tasks;

    Field(String key, String label, String hint, Task... tasks) {
        this.key = key;
        this.label = label;
        this.hint = hint;
        this.tasks = List.of(tasks);
    }

    String key() {
        return key;
    }

    String label() {
        return label;
    }

    /** What an empty field means, or what belongs in it. */
    String hint() {
        return hint;
    }

    /** Its name in a message. */
    String title() {
        return label.replaceAll("[&:]", "");
    }

    /** Whether it tunes the solver, whatever the task. */
    boolean isGeneral() {
        return tasks.isEmpty();
    }

    boolean appliesTo(Task task) {
        return isGeneral() || tasks.contains(task);
    }
}
