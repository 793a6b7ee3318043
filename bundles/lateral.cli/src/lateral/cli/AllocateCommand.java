package lateral.cli;

import lateral.run.Request;
import lateral.run.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Split an arriving supply among the warehouses.",
        description =
                "Places all of the supply, on top of the stock on hand, and says what one more unit would be worth.",
        customSynopsis = "lateral allocate [OPTIONS] FILE --supply=QUANTITY",
        footer = {"  lateral allocate north.inv --supply 800"})
final class AllocateCommand extends SolveCommand {
    @Option(names = "--supply", required = true, paramLabel = "QUANTITY", description = "How many units arrive.")
    double supply;

    AllocateCommand() {
        super(Task.ALLOCATE);
    }

    @Override
    void complete(Request.Builder request) {
        request.supply(supply);
    }
}
