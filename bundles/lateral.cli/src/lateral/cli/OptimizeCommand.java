package lateral.cli;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Find the stock levels with the lowest expected cost.",
        description =
                "Shows each warehouse's level and order, beside the best that the warehouses can do without transshipment.",
        footer = {
            "  lateral optimize north.inv",
            "  lateral optimize north.inv --set fuel=0.15 --output report.html",
            "  lateral optimize stores.inv --holdout 0.25"
        })
final class OptimizeCommand extends SolveCommand {
    @Option(
            names = "--holdout",
            paramLabel = "SHARE",
            description = "Fit on the history's earlier periods, and report on this share at its end.")
    Optional<Double> holdout = Optional.empty();

    OptimizeCommand() {
        super(Task.OPTIMIZE);
    }

    @Override
    void complete(Request.Builder request) {
        holdout.ifPresent(request::holdout);
    }
}
