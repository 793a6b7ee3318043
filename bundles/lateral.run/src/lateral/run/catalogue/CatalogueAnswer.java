package lateral.run.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import lateral.run.Accuracy;
import lateral.run.Answer;
import lateral.run.Consistency;
import lateral.run.Cost;
import lateral.run.RunStatus;
import lateral.run.answer.Costed;
import lateral.run.answer.Saving;
import lateral.solver.levels.buying.Buying;

/**
 * A task's answers for the products of a catalogue. All totals are over the products that were finished.
 *
 * @param products all of them, in the order of the model
 * @param jointBound a lower bound on the cost of those that were answered together, and so have none of their own
 */
public record CatalogueAnswer(List<ProductResult> products, OptionalDouble jointBound, Optional<Buying> buying)
        implements Answer {

    public CatalogueAnswer {
        products = List.copyOf(products);
        Consistency.require(
                products.stream().anyMatch(product -> product.answer().isPresent()), "no product has an answer");
    }

    /** Of products that were all answered by themselves. */
    public CatalogueAnswer(List<ProductResult> products) {
        this(products, OptionalDouble.empty(), Optional.empty());
    }

    public List<ProductResult> finished() {
        return products.stream().filter(product -> product.answer().isPresent()).toList();
    }

    public List<ProductResult> failed() {
        return products.stream().filter(product -> product.status().isFailure()).toList();
    }

    /** The finished answers of this type. */
    public <A extends Answer> List<A> answers(Class<A> type) {
        return products.stream()
                .flatMap(product -> product.answer(type).stream())
                .toList();
    }

    /** With the most scenarios that any product rests on, and the sum of the lower bounds if all have one. */
    @Override
    public Accuracy accuracy() {
        List<Accuracy> all =
                answers(Answer.class).stream().map(Answer::accuracy).toList();
        return new Accuracy(
                        failed().isEmpty() ? weakestFinished() : RunStatus.PARTIAL,
                        all.stream().map(Accuracy::method).distinct().collect(Collectors.joining("; ")),
                        all.stream().mapToLong(Accuracy::scenarios).max().orElse(0),
                        Cost.ifFinite(jointBound.orElse(0)
                                + all.stream()
                                        .mapToDouble(
                                                one -> one.lowerBound().orElse(jointBound.isPresent() ? 0 : Double.NaN))
                                        .sum()),
                        all.stream()
                                .filter(Accuracy::followsPaths)
                                .findAny()
                                .orElse(all.get(0))
                                .solver())
                .stoppedIf(products.stream().anyMatch(product -> product.status() == RunStatus.STOPPED));
    }

    /** The least that the finished products promise. */
    public RunStatus weakestFinished() {
        return RunStatus.weakest(finished().stream().map(ProductResult::status).toList());
    }

    /** The period that was planned, if the answers rest on a forecast. */
    public Optional<String> forecastPeriod() {
        return products.stream()
                .flatMap(product -> product.forecastPeriod().stream())
                .findFirst();
    }

    public Cost cost() {
        return Cost.sum(answers(Costed.class).stream().map(Costed::cost).toList());
    }

    /** Empty unless every product has one. */
    public Optional<Cost> withoutTransshipment() {
        return ofAll(Costed::withoutTransshipment).map(Cost::sum);
    }

    public Optional<Saving> saving() {
        return ofAll(Costed::saving).map(Saving::sum);
    }

    private <T> Optional<List<T>> ofAll(Function<Costed, Optional<T>> figure) {
        List<Costed> plans = answers(Costed.class);
        List<T> found =
                plans.stream().flatMap(plan -> figure.apply(plan).stream()).toList();
        return found.size() == plans.size() ? Optional.of(found) : Optional.empty();
    }
}
