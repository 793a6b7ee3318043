package lateral.run.catalogue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import lateral.run.Answer;
import lateral.run.JointTask;
import lateral.run.JointTask.JointAnswers;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.option.OptionValues;

/**
 * Gathers the products that a {@link JointTask} must answer together while a {@link CatalogueRun} goes through them all.
 *
 * @param <A> the task's type of answer
 * @param <P> what the task keeps of a product
 */
public final class JointRun<A extends Answer, P> {
    private final JointTask<A, P> task;
    private final OptionValues options;
    private final Map<String, P> parts = new ConcurrentHashMap<>();
    private OptionalDouble lowerBound = OptionalDouble.empty();

    public JointRun(JointTask<A, P> task, OptionValues options) {
        this.task = task;
        this.options = options;
    }

    /** Returns whether the product has to wait for the others. Threads may call it side by side. */
    public boolean setAside(String product, PlanningProblem problem, Resources resources) {
        if (!task.dependsOnOthers(problem)) {
            return false;
        }
        parts.put(product, task.part(problem, options, resources));
        return true;
    }

    /** The same products, with an answer for each that was set aside. A stop leaves them the best plan so far, or none if it came before all were read. */
    public List<ProductResult> finish(List<ProductResult> products, Resources resources) {
        List<P> waiting = products.stream()
                .flatMap(product -> Optional.ofNullable(parts.get(product.name())).stream())
                .toList();
        if (waiting.isEmpty() || resources.progress().isCancelled()) {
            return products.stream()
                    .map(product ->
                            parts.containsKey(product.name()) ? ProductResult.notReached(product.name()) : product)
                    .toList();
        }
        JointAnswers<A> joint = task.answerTogether(waiting, options, resources);
        lowerBound = joint.lowerBound();
        Iterator<A> answers = joint.answers().iterator();
        List<ProductResult> finished = new ArrayList<>();
        for (ProductResult product : products) {
            finished.add(parts.containsKey(product.name()) ? product.with(answers.next()) : product);
        }
        return finished;
    }

    /** On the cost of the products that were answered together. */
    public OptionalDouble lowerBound() {
        return lowerBound;
    }
}
