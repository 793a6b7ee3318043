package lateral.run.transfer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lateral.run.Consistency;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;

/** A plan whose flows are transfers that somebody is to send. */
public interface TransferAnswer extends PlanAnswer {

    /** One for each flow; empty if there is no more to say about them than the flows do. */
    Optional<List<Load>> pickingList();

    /** For a constructor, since a damaged file may have loads that are not the plan's flows. */
    static void requireFlows(List<Load> loads, Performance performance) {
        Consistency.require(
                Set.copyOf(loads.stream().map(Load::flow).toList()).equals(Set.copyOf(performance.flows())),
                "the loads are not the flows");
    }

    default List<Load> loads() {
        return pickingList()
                .orElseGet(() -> performance().flows().stream().map(Load::plain).toList());
    }
}
