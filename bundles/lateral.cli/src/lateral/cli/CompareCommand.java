package lateral.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lateral.report.page.LineChanges;
import lateral.report.page.ResultComparison;
import lateral.report.page.ResultComparison.NamedResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Compare two saved results, and the older forecasts with the newer sales.",
        description =
                "Solves nothing and needs no model. As CSV it gives the levels, or with --table the forecasts, products or costs.",
        footer = {
            "  lateral compare last-week.invresult this-week.invresult",
            "  lateral compare old.invresult new.invresult --output changes.html"
        })
final class CompareCommand extends Subcommand {
    static final String NAME = "compare";

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier result, an .invresult file.")
    Path older = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    Path newer = Path.of("");

    @Mixin
    Output output = new Output();

    @Override
    int run(Terminal terminal) throws IOException {
        output.probe(List.of(older, newer), terminal);
        NamedResult first = named(older, newer);
        NamedResult second = named(newer, older);
        List<Path> inputs = new ArrayList<>(List.of(older, newer));
        inputs.addAll(first.result().model().files());
        inputs.addAll(second.result().model().files());
        output.deliver(NAME, ResultComparison.of(first, second, LineChanges.UNKNOWN), "levels", inputs, terminal);
        return ExitCode.DONE;
    }

    /** A report names no folders, unless nothing else tells the two apart. */
    private static NamedResult named(Path file, Path other) {
        boolean alike = Objects.equals(file.getFileName(), other.getFileName());
        return new NamedResult(String.valueOf(alike ? file : file.getFileName()), ShowCommand.read(file));
    }
}
