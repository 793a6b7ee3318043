package lateral.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Progress;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;

/**
 * A question that can be asked of a model. A task declares its words, its options and its type of answer, and the
 * command, the launch form, the menus and the stored request follow from that. It keeps no state and reads no files, so
 * it may answer many problems side by side.
 *
 * @param <A> its type of answer
 */
public interface Task<A extends Answer> {

    /**
     * A task's name on the command line and in stored files, and its help there.
     *
     * @param summary one line, for the list of commands
     * @param examples the arguments of each, without {@code lateral COMMAND}
     */
    record CommandHelp(String name, String summary, String details, List<String> examples) {}

    /** A task in the workbench: its label in the menus, and the question that it answers. */
    record MenuEntry(String label, String question) {}

    CommandHelp command();

    MenuEntry menu();

    /** Its own options, in the order of the help and the form. */
    List<TaskOption<?>> options();

    Class<A> answerType();

    /**
     * Does the work on the calling thread. If the resources' progress is cancelled, it gives the best answer so far.
     *
     * @param options values that have passed the checks
     * @return empty if it was stopped before there was any answer
     * @throws Rejection if the options do not fit the problem
     * @throws lateral.core.UnsolvableException if the problem has no answer
     */
    Optional<A> answer(PlanningProblem problem, OptionValues options, Resources resources);

    /** What is wrong with options that are each right by themselves, in a sentence for the user. */
    default Optional<String> conflict(OptionValues options) {
        return Optional.empty();
    }

    /** Values that the task itself gives to parameters when the model is loaded. */
    default Map<String, Double> parameters(OptionValues options) {
        return Map.of();
    }

    /**
     * Whether it is an error that higher levels are always better. For a task that does not look for the best levels,
     * that is only a warning.
     */
    default boolean needsOptimum(PlanningProblem problem, OptionValues options) {
        return true;
    }

    /** Its row in the table of features; empty if it solves nothing. */
    default Optional<Question> question() {
        return Optional.empty();
    }

    /** Whether a feature that the model has bears on the answer, with these options. */
    default boolean meets(Feature feature, PlanningProblem problem, OptionValues options) {
        return true;
    }

    /**
     * The problem with as much of the model's forecast as the task needs.
     *
     * @throws Rejection if that cannot be forecast
     */
    default PlanningProblem withForecast(PlanningProblem problem, OptionValues options, Progress progress) {
        return problem.forecastFor(this, options, progress);
    }

    /** The options with whatever they leave to the model filled in, as the result is to record them. */
    default OptionValues complete(PlanningProblem problem, OptionValues options) {
        return options;
    }

    /**
     * Whether it makes sense to give every product of a catalogue the same options, and to add up their costs. Any
     * other task needs one product to be named. Unless it only checks, the answer must then be {@code Costed}.
     */
    default boolean suitsCatalogue() {
        return false;
    }

    /** The files that it writes. They are tried beforehand, and must not be among the model's own. */
    default List<Path> outputs(OptionValues options) {
        return List.of();
    }

    default String name() {
        return command().name();
    }

    /** The solver's options, then its own, then the product. */
    default List<TaskOption<?>> allOptions() {
        List<TaskOption<?>> all = new ArrayList<>(CommonOptions.SOLVER);
        all.addAll(options());
        all.add(CommonOptions.PRODUCT);
        return all;
    }
}
