package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.CostSplit;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.run.option.OptionValues;
import lateral.run.review.Alert;
import lateral.run.review.OrderReason;
import lateral.run.review.Reviewer;
import lateral.run.review.StockReview;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Status;
import lateral.solver.levels.review.PlanAhead.PlanSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The review of a given plan for a depot and two stores that each sell 10 a period. */
class ChainReviewTest {
    @TempDir
    Path folder;

    @Test
    void aShortDepotIsAnExceptionAndItsOrderCountsTheWholeChain() throws Exception {
        Path file = Files.writeString(folder.resolve("m.inv"), """
                horizon repeating
                defaults { holding 1  shortage 9 }
                warehouse Depot { ordering 4  holding 0.5  leadtime 2  stock 14 }
                warehouse A { source Depot  ordering 1  leadtime 1  stock 10  demand 10 }
                warehouse B { source Depot  ordering 1  leadtime 1  stock 10  demand 10 }
                """);
        PlanningProblem problem = PlanningProblem.of(
                new ModelLoader().load(file, Map.of(), Progress.NONE).model().orElseThrow());
        Evaluation plan = new Evaluation(
                CostSplit.ZERO,
                0,
                List.of(planned(80, 46), planned(20, 10), planned(20, 4)),
                List.of(),
                Method.SIMULATED_PERIODS,
                0,
                Status.ESTIMATED);
        Reviewer.Reviewed reviewed = Reviewer.of(
                        problem,
                        OptionValues.NONE,
                        new PlanSource(new Planner(problem.network()), plan, Settings.defaults(), Progress.NONE),
                        Optional.empty())
                .orElseThrow();

        assertEquals(
                List.of(Alert.Kind.STOCKOUT, Alert.Kind.SHORT_DEPOT),
                reviewed.exceptions().stream().map(Alert::kind).toList());
        // Its 34 units must last for the three periods until a purchase reaches the stores.
        assertEquals((60 - 34) * 9, reviewed.exceptions().get(0).value(), 1e-6);
        assertEquals(
                new Alert(Alert.Kind.SHORT_DEPOT, "Depot", 54, "Sends 6 less than B needs."),
                reviewed.exceptions().get(1));
        StockReview depot = reviewed.review().warehouses().get(0);
        assertEquals(0.7, depot.cover(), 1e-9);
        // The given order buys the 26 that will be lost too, so they end as safety stock.
        assertEquals(
                new OrderReason(4, 80, 26, 26, 34, 0, 0, 0, 0, 0, Optional.empty(), Optional.empty()), depot.why());
        assertEquals(50, reviewed.review().warehouses().get(1).stockValue());
    }

    private static Service planned(double level, double order) {
        return new Service(level, order, 0, 0, 0, 0, 0, 0, CostSplit.ZERO);
    }
}
