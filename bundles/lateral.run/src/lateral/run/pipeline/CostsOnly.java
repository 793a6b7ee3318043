package lateral.run.pipeline;

import java.util.Optional;
import lateral.run.Accuracy;
import lateral.run.Cost;
import lateral.run.RunStatus;
import lateral.run.answer.Costed;

/** A product's answer as far as the totals need it, from a {@link ProductExecutor} that keeps the rest to itself. */
public record CostsOnly(RunStatus status, Cost cost, Optional<Cost> withoutTransshipment) implements Costed {
    @Override
    public Accuracy accuracy() {
        return new Accuracy(status, "", 0);
    }
}
