package lateral.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.document.Document.Page;
import lateral.report.document.Note;
import lateral.report.internal.Numbers;
import lateral.run.answer.PlanAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.task.BacktestTask.TestedPlans;

/** The fill-rate targets of all products of a catalogue, and which of them are missed. */
final class CatalogueTargets {

    private static final int MOST_NAMED = 5;

    private record Target(String product, Optional<String> warehouse, double owed, double reached, boolean isMissed) {}

    /** The furthest below its target first. */
    private final List<Target> targets;

    CatalogueTargets(List<ProductResult> products) {
        targets = products.stream()
                .flatMap(CatalogueTargets::targetsOf)
                .sorted(Comparator.comparingDouble(target -> target.reached - target.owed))
                .toList();
    }

    /** Empty, as is the page, if no product has a target. */
    Optional<Note> verdict() {
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        List<String> missing = targets.stream()
                .filter(Target::isMissed)
                .map(Target::product)
                .distinct()
                .toList();
        if (missing.isEmpty()) {
            return Optional.of(new Note(Note.Tone.PLAIN, "Every fill-rate target is met."));
        }
        long owing = targets.stream().map(Target::product).distinct().count();
        return Optional.of(new Note(
                Note.Tone.WARNING,
                "A fill-rate target is missed by " + Numbers.fixed(missing.size(), 0) + " of "
                        + Numbers.count(owing, "product") + ": "
                        + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (missing.size() > MOST_NAMED
                                ? " and " + Numbers.fixed(missing.size() - MOST_NAMED, 0) + " more."
                                : ".")));
    }

    Optional<Page> page() {
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Page.of(
                "Targets",
                new TableBuilder<>("Fill-rate targets, furthest below first", targets)
                        .text(ProductReport.COLUMN, Target::product)
                        .text("Owed by", target -> target.warehouse.orElse("All together"))
                        .share("Target", Target::owed)
                        .share("Reached", Target::reached)
                        .text("Verdict", target -> target.isMissed() ? "missed" : "met")
                        .brief(CataloguePages.LEADING_PRODUCTS)
                        .build()));
    }

    private static Stream<Target> targetsOf(ProductResult product) {
        return product.answer(TestedPlans.class)
                .map(tested -> tested.scorecard().targets().stream()
                        .map(target -> new Target(
                                product.name(), target.warehouse(), target.target(), target.reached(), !target.held())))
                .orElseGet(() -> product.answer(PlanAnswer.class).stream()
                        .flatMap(plan -> plan.performance().targets().stream())
                        .map(target -> new Target(
                                product.name(),
                                target.warehouse(),
                                target.target(),
                                target.reached(),
                                !target.isMet())));
    }
}
